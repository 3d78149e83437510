// The manual's recipe for fraction bits, at 16 bits, so that the report can measure it.
`default_nettype none

module with_fraction #(
    parameter integer F = 4
) (
    input  wire [15:0]  radicand,
    output wire [F+7:0] root
);
    eosqr #(.WIDTH(16 + 2 * F)) rooter (.radicand({radicand, {2*F{1'b0}}}), .root(root));
endmodule

`default_nettype wire
