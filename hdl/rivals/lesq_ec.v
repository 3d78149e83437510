// LESQ-EC at 16 bits: one slope for both parities, and a constant that makes up part of the loss.
// A reconstruction from the EOSQR paper's description and error table, not its authors' code.
//
// With r the position of the leading one, k = r / 2 and y the bits below it, the root is
// 2^k + (y >> (k + 1)), plus 2^k >> 2 when r is odd, and at most 255. The sum changes only bits
// k + 1 to k - 2, so a small table takes the place of an adder.
`default_nettype none

module lesq_ec (
    input  wire [15:0] radicand,
    output wire [7:0]  root
);
    // Bits k + 1 to k - 2 of the root from bits 2k + 1 to 2k - 1 of the radicand.
    function [3:0] leading_bits(input [2:0] top);
        leading_bits = top[2] ? {&top[1:0], ~&top[1:0], ^top[1:0], !top[0]} : {3'b010, top[0]};
    endfunction

    wire [15:0] m = radicand;

    reg [7:0] shifted;  // m >> (k + 1), wherever it matters
    always @*
        if (m[15:8] != 0) begin
            if      (m[15:14] != 0) shifted = m[15:8];
            else if (m[13:12] != 0) shifted = m[14:7];
            else if (m[11:10] != 0) shifted = m[13:6];
            else                    shifted = m[12:5];
        end else begin
            shifted = m[11:4];
        end

    reg [10:0] head;  // with two fraction bits
    reg [7:0] sum;
    integer k, i;
    always @* begin
        head = {8'b0, m[1:0] != 0, 2'b0};
        if (m[3:2] != 0) head = {7'b0, 1'b1, &m[3:2], 2'b0};
        for (k = 2; k < 8; k = k + 1)
            if (m[2*k+:2] != 0) head = {7'b0, leading_bits(m[2*k-1+:3])} << k;
        for (i = 0; i < 8; i = i + 1)
            sum[i] = |(m >> 2 * i + 6) ? shifted[i] : head[i+2];
    end

    assign root = &m[15:13] ? 255 : sum;
endmodule

`default_nettype wire
