// Prints a few square roots to the serial monitor, at 9600 baud. Each line has the quick root, which
// is within about 1.65%, and then the exact one.
#include <eosqr.h>

template <typename Number> void show(const char *label, Number quick, Number exact)
{
    Serial.print(label);
    Serial.print(": ");
    Serial.print(quick);
    Serial.print(" or ");
    Serial.println(exact);
}

void setup()
{
    Serial.begin(9600);

    show("50000", eosqr_u16(50000), eosqr_exact_u16(50000));
    show("4000000000", eosqr_u32(4000000000), eosqr_exact_u32(4000000000));
    show("2.0", eosqr_f32(2.0), eosqr_exact_f32(2.0));

    // In Q15, 32768 stands for 1.
    show("0.5 in Q15", eosqr_q15(16384), eosqr_exact_q15(16384));

    // The length of a vector, such as a reading from two axes of an accelerometer.
    show("(300, -400)", eosqr_hypot_i16(300, -400), eosqr_exact_hypot_i16(300, -400));

    // A whole buffer at once.
    const uint16_t powers[] = {100, 2500, 40000};
    uint8_t quick[3], exact[3];
    eosqr_u16_array(quick, powers, 3);
    eosqr_exact_u16_array(exact, powers, 3);
    show("the last of three", quick[2], exact[2]);
}

void loop()
{
}
