# Partially ordered time: two events may also be incomparable, which is called vague.
calculus_size 4
identity equal
comp_table_file partial/partial.comp
converse_file partial/partial.conv

closure_decides yes
class horn partial/hornalg

alias before <
alias after >
alias equal = eq equals
alias vague incomparable
