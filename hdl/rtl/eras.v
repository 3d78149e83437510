// ERAS: the exact restoring array, root = floor(sqrt(radicand)), combinational.
//
// Each row brings down two bits of the radicand and tries to subtract 4q + 1, where q is the root
// so far. A remainder never exceeds 2q, so row i needs only i + 3 cells.
`default_nettype none

module eras #(
    parameter WIDTH = 16  // even, 4 to 64
) (
    input  wire [WIDTH-1:0]   radicand,
    output wire [WIDTH/2-1:0] root
);
    localparam N = WIDTH / 2;

    genvar i;
    generate
        if (WIDTH < 4 || WIDTH > 64 || WIDTH % 2 != 0) begin : invalid
            WIDTH_must_be_even_and_from_4_to_64 stop ();
        end

        for (i = 0; i < N; i = i + 1) begin : row
            wire [i+2:0] minuend, subtrahend;
            wire [i:0] q;
            wire [i+1:0] difference;
            wire borrow, unused_zero;

            if (i == 0) begin : first
                assign minuend = {1'b0, radicand[WIDTH-1-:2]};
                assign subtrahend = 3'b001;
                assign q = !borrow;
            end else begin : next
                wire [i:0] remainder = row[i-1].q[0] ? row[i-1].difference : row[i-1].minuend[i:0];
                assign minuend = {remainder, radicand[WIDTH-1-2*i-:2]};
                assign subtrahend = {1'b0, row[i-1].q, 2'b01};
                assign q = {row[i-1].q, !borrow};
            end
            assign {borrow, unused_zero, difference} = {1'b0, minuend} - {1'b0, subtrahend};
        end
    endgenerate

    wire [N:0] unused_difference = row[N-1].difference;
    assign root = row[N-1].q;
endmodule

`default_nettype wire
