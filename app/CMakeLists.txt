add_executable(bakenctl)
baken_folders(bakenctl ctl)
target_link_libraries(bakenctl PRIVATE baken_core CLI11::CLI11)

add_executable(baken)
baken_folders(baken console)
target_link_libraries(baken PRIVATE baken_ui)

foreach(target baken_core baken_ui baken bakenctl)
    target_compile_options(${target} PRIVATE "${BAKEN_FORTIFY}")
endforeach()

install(TARGETS baken bakenctl)
