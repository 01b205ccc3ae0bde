qcn_layer(conflicts IN_LIBRARY USES support network problem order engines/sat search solutions cores)
