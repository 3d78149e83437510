// EOSQR: an approximate square root, combinational, with the same bits as the C library.
`default_nettype none

module eosqr #(
    parameter WIDTH = 16  // even, 4 to 64
) (
    input  wire [WIDTH-1:0]   radicand,
    output wire [WIDTH/2-1:0] root
);
    generate
        if (WIDTH < 4 || WIDTH > 64 || WIDTH % 2 != 0) begin : invalid
            WIDTH_must_be_even_and_from_4_to_64 stop ();
        end
    endgenerate

    localparam N = WIDTH / 2;

    reg [N-1:0] estimate, excess;
    reg odd;
    integer r, i;
    always @* begin
        estimate = 0;
        excess = 0;
        odd = 0;
        for (r = 0; r < WIDTH; r = r + 1)
            if (radicand[r]) begin
                odd = r[0] && r >= 8;
                for (i = 0; i < N; i = i + 1) begin
                    estimate[i] = i < r / 2 - 1 ? radicand[(i + (r + 3) / 2) % WIDTH]
                                                : i == r / 2 || i == r / 2 - 1 && r[0];
                    excess[i] = i < r / 2 - 4 && radicand[(i + (r + 9) / 2) % WIDTH] != r[0];
                end
            end
    end

    assign root = estimate - excess - {{N-1{1'b0}}, odd};
endmodule

`default_nettype wire
