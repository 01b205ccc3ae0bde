qcn_layer(conflicts IN_LIBRARY USES support network problem order engines/learning engines/sat search solutions cores)
