// EOSQR as an AXI4-Stream core: one root a clock, two clocks after its radicand. Needs eosqr.v.
//
//     s_axis --+---------+--> radicand --> eosqr --> m_axis
//              +-> skid -+    register               register
//
// Every output comes from a register, so no combinational path crosses the core. That makes
// s_axis_tready a clock late, and the skid register catches the word that arrives meanwhile.
//
// TDATA is padded to whole bytes, as the protocol asks: ignored on the way in, zero on the way out.
`default_nettype none

module eosqr_axis #(
    parameter integer WIDTH = 16  // even, 4 to 64
) (
    input  wire                         aclk,
    input  wire                         aresetn,  // synchronous; discards the words in flight

    input  wire [(WIDTH+7)/8*8-1:0]     s_axis_tdata,
    input  wire                         s_axis_tlast,
    input  wire                         s_axis_tvalid,
    output reg                          s_axis_tready,

    output reg  [(WIDTH/2+7)/8*8-1:0]   m_axis_tdata,
    output reg                          m_axis_tlast,
    output reg                          m_axis_tvalid,
    input  wire                         m_axis_tready
);
    reg [WIDTH-1:0] skid, radicand;
    reg skid_last, radicand_last;
    reg skid_valid, radicand_valid;
    wire [WIDTH/2-1:0] root;

    eosqr #(.WIDTH(WIDTH)) rooter (.radicand(radicand), .root(root));

    wire advance = m_axis_tready || !m_axis_tvalid;
    wire waiting = skid_valid || (s_axis_tvalid && s_axis_tready);
    wire unused_padding = ^s_axis_tdata;

    always @(posedge aclk)
        if (!aresetn) begin
            s_axis_tready <= 0;
            skid_valid <= 0;
            radicand_valid <= 0;
            m_axis_tvalid <= 0;
        end else begin
            s_axis_tready <= advance || !waiting;
            skid_valid <= waiting && !advance;
            if (advance) begin
                radicand_valid <= waiting;
                m_axis_tvalid <= radicand_valid;
            end
        end

    always @(posedge aclk) begin
        if (s_axis_tready) begin
            skid <= s_axis_tdata[WIDTH-1:0];
            skid_last <= s_axis_tlast;
        end
        if (advance) begin
            radicand <= skid_valid ? skid : s_axis_tdata[WIDTH-1:0];
            radicand_last <= skid_valid ? skid_last : s_axis_tlast;
            m_axis_tdata <= 0;
            m_axis_tdata[WIDTH/2-1:0] <= root;
            m_axis_tlast <= radicand_last;
        end
    end
endmodule

`default_nettype wire
