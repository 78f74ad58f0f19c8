add_executable(bakenctl)
baken_folders(bakenctl ctl)
target_link_libraries(bakenctl PRIVATE baken_core CLI11::CLI11)

add_executable(bakend)
baken_folders(bakend server)
# Commands register themselves, so nothing refers to their files.
target_link_libraries(bakend PRIVATE "$<LINK_LIBRARY:WHOLE_ARCHIVE,baken_core>")

add_executable(baken)
baken_folders(baken console)
target_link_libraries(baken PRIVATE baken_ui)

foreach(target baken_core baken_ui baken bakenctl bakend)
    target_compile_options(${target} PRIVATE "${BAKEN_FORTIFY}")
endforeach()

install(TARGETS baken bakenctl bakend)
