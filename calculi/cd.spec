# Cardinal directions: where one point of the plane lies, seen from another.
calculus_size 9
identity Eq
comp_table_file cd/cd.comp
converse_file cd/cd.conv
weights cd/cd.weights

closure_decides yes
class horn cd/hornalg
class pointisable cd/pointalg
class convex cd/contalg

alias N north
alias NE north-east
alias E east
alias SE south-east
alias S south
alias SW south-west
alias W west
alias NW north-west
alias Eq equals
