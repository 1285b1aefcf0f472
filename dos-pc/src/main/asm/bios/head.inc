; The start of the ROM, where Java knows the addresses.

        cpu 8086
%include "defines.inc"
        org ORIGIN

service_stubs:
%assign vector 0
%rep 256
        trap vector
%assign vector vector + 1
%endrep
        trap RESUME

data_segment:
        dw DATA_SEGMENT

        place_at 0xE6F5
configuration:                  ; for INT 15h function C0h, at IBM's address
        dw 8
        db MODEL, 1, 0, FEATURES, 0, 0, 0, 0
