# RCC5: how two regions overlap or contain each other, whatever their borders do.
calculus_size 5
identity =
comp_table_file rcc5/rcc5.comp
converse_file rcc5/rcc5.conv
weights rcc5/rcc5.weights

closure_decides yes
class horn rcc5/hornalg

alias DC DR
alias PPC PPI
alias = EQ equals
