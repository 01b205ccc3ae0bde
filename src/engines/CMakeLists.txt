add_subdirectory(refinement)
add_subdirectory(learning)
add_subdirectory(sat)
