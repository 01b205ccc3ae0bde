qcn_layer(mpi PUBLIC_API_ONLY USES cli LINKS MPI::MPI_CXX)

add_executable(qcn-mpi main.cpp)
target_link_libraries(qcn-mpi PRIVATE qcn_mpi)
qcn_hide_inner_headers(qcn-mpi)
# Only by "cmake --install build --component mpi", so that qcn's package needs no MPI.
install(TARGETS qcn-mpi COMPONENT mpi EXCLUDE_FROM_ALL)
