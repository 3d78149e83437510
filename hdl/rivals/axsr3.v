// AXSR3 at 16 bits: the restoring array with approximate cells in the columns below T. Such a cell
// passes on its borrow in place of its difference, and never restores.
// A reconstruction from the EOSQR paper's description and error table, not its authors' code.
`default_nettype none

module axsr3 #(
    parameter T = 10  // 10 or 12 in the paper
) (
    input  wire [15:0] radicand,
    output reg  [7:0]  root
);
    reg [15:0] remainder, trial;
    reg [15:T] difference;
    reg borrow, unused_low;
    integer first, c;

    // One pass a row, which spans the columns from `first` up.
    always @* begin
        remainder = radicand;
        root = 0;
        for (first = 14; first >= 0; first = first - 2) begin
            trial = {6'b0, root, 2'b01} << first;
            borrow = 0;
            for (c = 0; c < T; c = c + 1)
                if (c >= first) begin
                    borrow = remainder[c] != trial[c] ? trial[c] : borrow;
                    remainder[c] = borrow;
                end

            // a - b as ~b - ~a, as in eras.v.
            {borrow, difference, unused_low} =
                {1'b0, ~trial[15:T], 1'b0} - {1'b0, ~remainder[15:T], borrow};
            if (!borrow) remainder[15:T] = difference;
            root = {root[6:0], !borrow};
        end
    end
endmodule

`default_nettype wire
