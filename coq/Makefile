# `make` checks the proofs and builds fik-verify.
# `make audit` checks them again with coqchk, and that they assume nothing but `classic`.

THEORIES := $(wildcard theories/*.v)
PROOFS := $(THEORIES:.v=.vo)
# In the order of linking.
DRIVER := sha256.ml print.ml logic.ml decode.ml nesting.ml canonical.ml limits.ml main.ml

# Every warning is an error, but for catch-all patterns and the lack of an interface file.
WARNINGS := -strict-sequence -w +a-4-70 -warn-error +a
OCAMLOPT := ocamlopt -inline 100 -I build

.PHONY: all audit clean
.DELETE_ON_ERROR:

all: $(PROOFS) fik-verify

%.vo: %.v
	coqc -q -Q theories FIK $<

build/depend: $(THEORIES)
	@mkdir -p build
	@coqdep -Q theories FIK $^ > $@

build/verified.cmx: driver/Extract.v theories/Checker.vo
	cd build && coqc -q -noglob -Q ../theories FIK -o Extract.vo ../$<
	$(OCAMLOPT) -w -a -c build/verified.mli build/verified.ml

fik-verify: build/verified.cmx $(addprefix driver/,$(DRIVER))
	cp $(filter %.ml,$^) build
	$(OCAMLOPT) $(WARNINGS) -o build/$@ $< $(addprefix build/,$(DRIVER))
	mv build/$@ $@

# The summary has a heading for each kind of assumption, and indents what it finds of that kind.
audit: $(PROOFS)
	coqchk -silent -o -Q theories FIK $(PROOFS) > build/audit 2>&1 || { cat build/audit; false; }
	grep -q 'Axioms:' build/audit
	! grep '^  *[^ ]' build/audit | grep -v '\.Classical_Prop\.classic$$'

clean:
	rm -rf build fik-verify .lia.cache theories/*.vo* theories/*.glob theories/.*.aux

ifneq ($(MAKECMDGOALS),clean)
include build/depend
endif
