qcn_layer(sat IN_LIBRARY USES support certificate LINKS qcn_needs::cadical)
