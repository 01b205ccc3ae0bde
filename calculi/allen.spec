# Allen's Interval Algebra: the 13 ways in which two time intervals can lie.
calculus_size 13
identity =
comp_table_file allen/allen.comp
converse_file allen/allen.conv
weights allen/allen.weights

closure_decides yes
class horn allen/hornalg
class pointisable allen/pointalg
class convex allen/contalg

print < before
print > after
print m meets
print mi met-by
print o overlaps
print oi overlapped-by
print s starts
print si started-by
print d during
print di contains
print f finishes
print fi finished-by
print = equals

alias < b p precedes intervalBefore
alias > bi pi preceded-by intervalAfter
alias m intervalMeets
alias mi intervalMetBy
alias o intervalOverlaps
alias oi intervalOverlappedBy
alias s intervalStarts
alias si intervalStartedBy
alias d intervalDuring
alias di intervalContains
alias f intervalFinishes
alias fi intervalFinishedBy
alias = e eq equal intervalEquals
