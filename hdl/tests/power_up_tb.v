// Clocks eosqr_axis before any of its other inputs is driven, and prints TVALID and TREADY.
// The ports go by position, so this also holds their order and number.
`timescale 1ns / 1ps
`default_nettype none

module power_up_tb #(
    parameter LATENCY = 2
);
    reg aclk = 0;
    wire [7:0] unused_root;
    wire s_axis_tready, unused_last, m_axis_tvalid;

    eosqr_axis #(16, LATENCY) core (
        aclk, 1'bx, 16'bx, 1'bx, 1'bx, s_axis_tready, unused_root, unused_last, m_axis_tvalid, 1'bx
    );

    initial
        repeat (20) begin
            #5 $write("%b%b", m_axis_tvalid, s_axis_tready);
            aclk = !aclk;
        end
endmodule

`default_nettype wire
