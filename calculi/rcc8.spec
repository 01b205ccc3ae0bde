# RCC8: how two regions touch, overlap or contain each other.
calculus_size 8
identity EQ
comp_table_file rcc8/rcc8.comp
converse_file rcc8/rcc8.conv
weights rcc8/rcc8.weights

closure_decides yes
class horn rcc8/hornalg

alias EQ = equals
