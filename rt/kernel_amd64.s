// AVX2 loops over blocks of 32 elements: four registers of eight lanes.
// In each, AX is the index and CX the length of the first slice.

#include "textflag.h"

// func cpuid(leaf uint32) (eax, ebx, ecx uint32)
TEXT ·cpuid(SB), NOSPLIT, $0-20
	MOVL leaf+0(FP), AX
	XORL CX, CX
	CPUID
	MOVL AX, eax+8(FP)
	MOVL BX, ebx+12(FP)
	MOVL CX, ecx+16(FP)
	RET

// func savedState() uint32
TEXT ·savedState(SB), NOSPLIT, $0-4
	XORL CX, CX
	XGETBV
	MOVL AX, ret+0(FP)
	RET

// EACH_BLOCK applies STEP to the four registers' worth of each block.
#define EACH_BLOCK(STEP) \
	XORQ AX, AX;  \
	JMP  test;    \
loop:             \
	STEP(0);      \
	STEP(32);     \
	STEP(64);     \
	STEP(96);     \
	ADDQ $32, AX; \
test:             \
	CMPQ AX, CX;  \
	JLT  loop;    \
	VZEROUPPER

#define ADD(offset) \
	VMOVDQU offset(SI)(AX*4), Y0;     \
	VPADDD  offset(DX)(AX*4), Y0, Y0; \
	VMOVDQU Y0, offset(DI)(AX*4)

// func addBlocks(out, a, b []int32)
TEXT ·addBlocks(SB), NOSPLIT, $0-72
	MOVQ out_base+0(FP), DI
	MOVQ out_len+8(FP), CX
	MOVQ a_base+24(FP), SI
	MOVQ b_base+48(FP), DX
	EACH_BLOCK(ADD)
	RET

#define SCALE(offset) \
	VPMULLD offset(SI)(AX*4), Y1, Y0; \
	VMOVDQU Y0, offset(DI)(AX*4)

// func scaleBlocks(out, a []int32, factor int32)
TEXT ·scaleBlocks(SB), NOSPLIT, $0-52
	MOVQ         out_base+0(FP), DI
	MOVQ         out_len+8(FP), CX
	MOVQ         a_base+24(FP), SI
	MOVL         factor+48(FP), AX
	VMOVD        AX, X1
	VPBROADCASTD X1, Y1
	EACH_BLOCK(SCALE)
	RET

#define ADD_SCALED(offset) \
	VPMULLD offset(DX)(AX*4), Y1, Y0; \
	VPADDD  offset(SI)(AX*4), Y0, Y0; \
	VMOVDQU Y0, offset(DI)(AX*4)

// func addScaledBlocks(out, a, b []int32, factor int32)
TEXT ·addScaledBlocks(SB), NOSPLIT, $0-76
	MOVQ         out_base+0(FP), DI
	MOVQ         out_len+8(FP), CX
	MOVQ         a_base+24(FP), SI
	MOVQ         b_base+48(FP), DX
	MOVL         factor+72(FP), AX
	VMOVD        AX, X1
	VPBROADCASTD X1, Y1
	EACH_BLOCK(ADD_SCALED)
	RET

#define DOT(offset, sum) \
	VMOVDQU offset(SI)(AX*4), Y0;     \
	VPMULLD offset(DX)(AX*4), Y0, Y0; \
	VPADDD  Y0, sum, sum

// func dotBlocks(a, b []int32) int32
TEXT ·dotBlocks(SB), NOSPLIT, $0-52
	MOVQ  a_base+0(FP), SI
	MOVQ  a_len+8(FP), CX
	MOVQ  b_base+24(FP), DX
	VPXOR Y1, Y1, Y1
	VPXOR Y2, Y2, Y2
	VPXOR Y3, Y3, Y3
	VPXOR Y4, Y4, Y4
	XORQ  AX, AX
	JMP   test

loop:
	DOT(0, Y1)
	DOT(32, Y2)
	DOT(64, Y3)
	DOT(96, Y4)
	ADDQ $32, AX

test:
	CMPQ AX, CX
	JLT  loop

	// Fold the 32 partial sums into one.
	VPADDD       Y2, Y1, Y1
	VPADDD       Y4, Y3, Y3
	VPADDD       Y3, Y1, Y1
	VEXTRACTI128 $1, Y1, X0
	VPADDD       X0, X1, X1
	VPHADDD      X1, X1, X1
	VPHADDD      X1, X1, X1
	VMOVD        X1, AX
	MOVL         AX, ret+48(FP)
	VZEROUPPER
	RET
