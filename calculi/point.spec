# The point algebra: the order of two time points.
calculus_size 3
identity =
comp_table_file point/point.comp
converse_file point/point.conv
weights point/point.weights

closure_decides yes
class horn point/allalg
class pointisable point/allalg
class convex point/contalg

alias < before
alias > after
alias = equals equal eq
