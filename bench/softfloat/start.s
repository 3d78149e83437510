@ Runs main under qemu-arm, and leaves through Linux's exit call with its result.
    .syntax unified
    .global _start
    .thumb_func
_start:
    bl main
    movs r7, #1
    svc #0
