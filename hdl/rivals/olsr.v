// OLSR at 16 bits: TSOSQR, less one in the top octave. Needs tsosqr.v.
// A reconstruction from the EOSQR paper's description and error table, not its authors' code.
// It is the least certain one: other rules fit the published errors as well.
`default_nettype none

module olsr (
    input  wire [15:0] radicand,
    output wire [7:0]  root
);
    wire [7:0] tangent;
    tsosqr series (.radicand(radicand), .root(tangent));

    // a - b as ~b - ~a, which spares the LUTs of a carry chain's first operand.
    assign root = ~{7'b0, radicand[15]} - ~tangent;
endmodule

`default_nettype wire
