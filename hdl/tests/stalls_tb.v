// Drives eosqr_axis while both of its neighbours stall at random, and dumps it to stalls.vcd.
`timescale 1ns / 1ps
`default_nettype none

module stalls_tb #(
    parameter LATENCY = 2
);
    reg aclk = 0, aresetn = 0, s_axis_tvalid = 0, m_axis_tready = 0;
    reg [15:0] s_axis_tdata = 0;
    reg [31:0] random = 1;
    wire [7:0] unused_root;
    wire s_axis_tready, unused_last, unused_valid;

    eosqr_axis #(.LATENCY(LATENCY)) core (
        .aclk(aclk), .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata), .s_axis_tlast(1'b0),
        .s_axis_tvalid(s_axis_tvalid), .s_axis_tready(s_axis_tready),
        .m_axis_tdata(unused_root), .m_axis_tlast(unused_last),
        .m_axis_tvalid(unused_valid), .m_axis_tready(m_axis_tready)
    );

    always @(posedge aclk) begin
        aresetn <= 1;
        random <= random * 1664525 + 1013904223;
        m_axis_tready <= random[31];
        if (!s_axis_tvalid || s_axis_tready) {s_axis_tvalid, s_axis_tdata} <= random[30:14];
    end

    initial begin
        $dumpfile("stalls.vcd");
        $dumpvars;
        repeat (2000) #5 aclk = !aclk;
        $finish;
    end
endmodule

`default_nettype wire
