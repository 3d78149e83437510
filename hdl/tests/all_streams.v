// Every form of the stream core behind one set of ports, for test_axis.cpp: eosqr_axis_user at each
// latency, and for form 0, eosqr_axis with its defaults.
`default_nettype none

module all_streams (
    input  wire [2:0]  form,
    input  wire        aclk,
    input  wire        aresetn,

    input  wire [23:0] s_axis_tdata,
    input  wire [2:0]  s_axis_tuser,
    input  wire        s_axis_tlast,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,

    output wire [15:0] m_axis_tdata,
    output wire [2:0]  m_axis_tuser,
    output wire        m_axis_tlast,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready
);
    localparam WIDTH = 20;  // which leaves padding in both TDATA buses

    wire [15:0] data[0:7];
    wire [2:0] user[0:7];
    wire ready[0:7], last[0:7], valid[0:7];

    // By position, as a design written against the first release may have it.
    eosqr_axis #(WIDTH) plain (
        aclk, aresetn,
        s_axis_tdata, s_axis_tlast, s_axis_tvalid, ready[0],
        data[0], last[0], valid[0], m_axis_tready
    );
    assign user[0] = 0;

    genvar i;
    generate
        for (i = 2; i <= 5; i = i + 1) begin : latency
            eosqr_axis_user #(.WIDTH(WIDTH), .LATENCY(i), .USER_WIDTH(3)) core (
                .aclk(aclk), .aresetn(aresetn),
                .s_axis_tdata(s_axis_tdata), .s_axis_tuser(s_axis_tuser),
                .s_axis_tlast(s_axis_tlast),
                .s_axis_tvalid(s_axis_tvalid), .s_axis_tready(ready[i]),
                .m_axis_tdata(data[i]), .m_axis_tuser(user[i]), .m_axis_tlast(last[i]),
                .m_axis_tvalid(valid[i]), .m_axis_tready(m_axis_tready)
            );
        end
    endgenerate

    assign {s_axis_tready, m_axis_tdata, m_axis_tuser, m_axis_tlast, m_axis_tvalid} =
        {ready[form], data[form], user[form], last[form], valid[form]};
endmodule

`default_nettype wire
