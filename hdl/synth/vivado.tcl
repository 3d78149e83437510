# Implements one design on the paper's part and writes its area, timing and power reports.
# NOT RUN: Vivado was not available, so this script has never been through it.
#
#     vivado -mode batch -source hdl/synth/vivado.tcl -tclargs TOP [PARAMETER=VALUE]...
#
# The reports go to a folder named after the arguments, such as vivado-eosqr-WIDTH32/. Power is
# Vivado's vectorless estimate, while the paper's comes from a timing simulation, so the two do not
# compare.

set part xc7a35tcpg236-1
set period_ns 10

set top [expr {$argc > 0 ? [lindex $argv 0] : "eosqr"}]
set reports vivado-$top
set generics {}
foreach setting [lrange $argv 1 end] {
    lappend generics -generic $setting
    append reports - [string map {= {}} $setting]
}

set hdl [file dirname [file dirname [file normalize [info script]]]]
foreach folder {rtl rivals} {
    read_verilog [glob -directory [file join $hdl $folder] *.v]
}

# Out of context, so that there are no I/O buffers and any width fits the package.
synth_design -top $top -part $part -mode out_of_context {*}$generics

if {[llength [get_ports -quiet aclk]] > 0} {
    create_clock -period $period_ns [get_ports aclk]
} else {
    set_max_delay $period_ns -from [all_inputs] -to [all_outputs]
}

opt_design
place_design
route_design

file mkdir $reports
report_utilization -file [file join $reports utilization.txt]
report_timing -file [file join $reports timing.txt]
report_power -file [file join $reports power.txt]
