# scripts/coq runs this in build/coq, on a copy of this folder.
.DELETE_ON_ERROR:

proofs := $(filter-out Tactic.v,$(wildcard *.v))
plugin := $(foreach name,formula refuter terms reflect,$(name).mli $(name).ml)
driver := $(foreach name,words networks certificate main,driver/$(name).mli driver/$(name).ml)
# Rocq 9 renames this package.
runtime := $(if $(shell ocamlfind query -qe rocq-runtime),rocq-runtime,coq-core)
kernel := $(shell ocamlfind query $(runtime).kernel)
# Coq 8.20 gives these two warnings, and Coq 8.16 lacks the forms that they ask for.
newer_warnings := -argument-scope-delimiter,-extraction-default-directory
# Warnings are errors only in Coq 8, since Rocq 9 warns of each "From Coq".
errors := $(if $(filter coq-core,$(runtime)),+default,default)
coqc := coqc -q -Q . Qcn -w $(errors),-extraction-reserved-identifier,$(newer_warnings)
ocamlopt := ocamlfind ocamlopt -inline 200 -I driver
# Left out: the warnings against catch-all patterns, and against names that a type annotation resolves.
warnings := -w +a-4-40-41-42 -warn-error +a -strict-sequence

all: ../qcn-verified assumptions.txt Tactic.vo

dependencies: $(proofs)
	coqdep -Q . Qcn $^ >$@
include dependencies

%.vo: %.v
	$(coqc) $< >$*.log

# Any line that starts an assumption must name one of axioms.txt, by the module that has it in Coq 8.
assumptions.txt: Assumptions.vo axioms.txt
	grep -qx 'Axioms:' Assumptions.log
	sed -nE '/^Axioms:$$/d; s/^([^ ]+).*/\1/p' Assumptions.log | \
	  sed -E 's/^Uint63Axioms\./Uint63./; s/^(PrimArray|ArrayAxioms)\./PArray./' >$@
	@if grep -vxFf axioms.txt $@; then echo "the theorems rest on these, which are not Coq's primitives" >&2; false; fi

# The integers and arrays of Coq's kernel are compiled anew, since its library hides their code from inlining.
../qcn-verified: Extract.vo $(driver)
	cp $(foreach name,uint63 parray,$(kernel)/$(name).mli $(kernel)/$(name).ml) .
	$(ocamlopt) -w -a -c uint63.mli uint63.ml parray.mli parray.ml proved.mli proved.ml
	$(ocamlopt) $(warnings) uint63.cmx parray.cmx proved.cmx $(driver) $(kernel)/../vm/libcoqrun_stubs.a -o $@

# Its modules are packed, so that their names cannot clash with those of Coq or another plugin. It is compiled in its
# own folder, away from the checker's copies of the kernel's modules.
qcn_plugin.cmxs: $(addprefix plugin/,$(plugin))
	cd plugin && ocamlfind ocamlopt -rectypes -thread -package $(runtime).plugins.ltac $(warnings) -w -44-45-48 \
	  -for-pack Qcn_plugin -c $(plugin)
	cd plugin && ocamlfind ocamlopt -rectypes -pack -o qcn_plugin.cmx $(patsubst %.ml,%.cmx,$(filter %.ml,$(plugin)))
	ocamlfind ocamlopt -rectypes -shared -o $@ plugin/qcn_plugin.cmx

Tactic.vo: Tactic.v Reflection.vo qcn_plugin.cmxs
	$(coqc) -I . $<
