(** Extracts the checker, and the logics that have names. Only booleans, options, lists and pairs
    become OCaml's own. Numbers and strings stay Coq's, so that no arithmetic of OCaml's is
    trusted. *)

From Coq Require Import String List ExtrOcamlBasic.
From FIK Require Import Logics.
From FIK Require Checker.
Import ListNotations.

Definition named_logics : list (string * logic) :=
  [ ("CK", CK); ("CS4", CS4); ("WK", WK); ("FIK", FIK);
    ("LIK", LIK); ("LIKD", LIKD); ("LIKT", LIKT);
    ("IK", IK); ("ID", ID); ("IT", IT); ("IKB", IKB); ("IDB", IDB); ("ITB", ITB);
    ("IK4", IK4); ("ID4", ID4); ("IS4", IS4); ("IK5", IK5); ("ID5", ID5);
    ("IK45", IK45); ("ID45", ID45); ("IKB5", IKB5); ("IS5", IS5);
    ("K", K); ("D", D); ("T", T); ("KB", KB); ("DB", DB); ("TB", TB);
    ("K4", K4); ("D4", D4); ("S4", S4); ("K5", K5); ("D5", D5);
    ("K45", K45); ("D45", D45); ("KB5", KB5); ("S5", S5) ]%string.

Extraction "verified.ml" Checker.check named_logics.
