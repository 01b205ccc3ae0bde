qcn_layer(search IN_LIBRARY USES support graph network order engines)
qcn_generate_registry(engine_registry.inc EngineDeclaration engine ${qcn_engine_names})
