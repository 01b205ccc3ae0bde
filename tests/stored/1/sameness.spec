converse_file sameness.conv
comp_table_file sameness.comp
identity =
calculus_size 2
closure_decides no
print ! differs
alias ! other
alias = same
