set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)

qcn_target(mpi PUBLIC_API_ONLY LINKS qcn_cli MPI::MPI_CXX)
qcn_layer(programs/mpi USES base base/system programs/cli)

add_executable(qcn-mpi main.cpp)
target_link_libraries(qcn-mpi PRIVATE qcn_mpi)
qcn_hide_inner_headers(qcn-mpi)
# Only by "cmake --install build --component mpi", so that qcn's package needs no MPI.
install(TARGETS qcn-mpi COMPONENT mpi EXCLUDE_FROM_ALL)
