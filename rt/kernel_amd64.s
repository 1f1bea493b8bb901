// AVX2 loops. Each takes blocks of 32 elements, then of 8, then single ones.
// AX is the index, and CX how many elements are left.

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

// A Term takes 32 bytes: its cells start at 0, and its factor is at 24.
#define NEXT_TERM(again) \
	ADDQ $32, BX; \
	CMPQ BX, R9;  \
	JNE  again

#define ADD_PRODUCT(offset, total) \
	VPMULLD offset(SI)(AX*4), Y4, Y5; \
	VPADDD  Y5, total, total

// func sumAVX2(out []int32, terms []Term)
TEXT ·sumAVX2(SB), NOSPLIT, $0-48
	MOVQ out_base+0(FP), DI
	MOVQ out_len+8(FP), CX
	MOVQ terms_base+24(FP), R8
	MOVQ terms_len+32(FP), R9
	SHLQ $5, R9
	ADDQ R8, R9
	XORQ AX, AX

by32:
	CMPQ  CX, $32
	JLT   by8
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	VPXOR Y2, Y2, Y2
	VPXOR Y3, Y3, Y3
	MOVQ  R8, BX

termOf32:
	MOVQ         (BX), SI
	VPBROADCASTD 24(BX), Y4
	ADD_PRODUCT(0, Y0)
	ADD_PRODUCT(32, Y1)
	ADD_PRODUCT(64, Y2)
	ADD_PRODUCT(96, Y3)
	NEXT_TERM(termOf32)
	VMOVDQU      Y0, (DI)(AX*4)
	VMOVDQU      Y1, 32(DI)(AX*4)
	VMOVDQU      Y2, 64(DI)(AX*4)
	VMOVDQU      Y3, 96(DI)(AX*4)
	ADDQ         $32, AX
	SUBQ         $32, CX
	JMP          by32

by8:
	CMPQ  CX, $8
	JLT   singly
	VPXOR Y0, Y0, Y0
	MOVQ  R8, BX

termOf8:
	MOVQ         (BX), SI
	VPBROADCASTD 24(BX), Y4
	ADD_PRODUCT(0, Y0)
	NEXT_TERM(termOf8)
	VMOVDQU      Y0, (DI)(AX*4)
	ADDQ         $8, AX
	SUBQ         $8, CX
	JMP          by8

singly:
	TESTQ CX, CX
	JEQ   done
	XORL  R10, R10
	MOVQ  R8, BX

termOf1:
	MOVQ  (BX), SI
	MOVL  24(BX), DX
	IMULL (SI)(AX*4), DX
	ADDL  DX, R10
	NEXT_TERM(termOf1)
	MOVL  R10, (DI)(AX*4)
	INCQ  AX
	DECQ  CX
	JMP   singly

done:
	VZEROUPPER
	RET

#define DOT(offset, total) \
	VMOVDQU offset(DI)(AX*4), Y4; \
	ADD_PRODUCT(offset, total)

// func dotAVX2(a, b []int32) int32
TEXT ·dotAVX2(SB), NOSPLIT, $0-52
	MOVQ  a_base+0(FP), DI
	MOVQ  a_len+8(FP), CX
	MOVQ  b_base+24(FP), SI
	VPXOR Y0, Y0, Y0
	XORQ  AX, AX

by32:
	CMPQ CX, $32
	JLT  by8
	DOT(0, Y0)
	DOT(32, Y0)
	DOT(64, Y0)
	DOT(96, Y0)
	ADDQ $32, AX
	SUBQ $32, CX
	JMP  by32

by8:
	CMPQ CX, $8
	JLT  fold
	DOT(0, Y0)
	ADDQ $8, AX
	SUBQ $8, CX
	JMP  by8

fold:
	VEXTRACTI128 $1, Y0, X1
	VPADDD       X1, X0, X0
	VPSHUFD      $0x4e, X0, X1
	VPADDD       X1, X0, X0
	VPSHUFD      $0xb1, X0, X1
	VPADDD       X1, X0, X0
	VMOVD        X0, BX
	VZEROUPPER

singly:
	TESTQ CX, CX
	JEQ   done
	MOVL  (DI)(AX*4), DX
	IMULL (SI)(AX*4), DX
	ADDL  DX, BX
	INCQ  AX
	DECQ  CX
	JMP   singly

done:
	MOVL BX, ret+48(FP)
	RET
