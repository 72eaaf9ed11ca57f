(** A labelled derivation as plain data, field for field as docs/format.md has it. Nothing here is
    checked: any id may be out of range. *)

From FIK Require Import Table.

(** x ≤ y;  x R y;  x: A ⇒;  ⇒ x: A;  and ⇒ x: ◆A. *)
Inductive fact :=
| f_order (x y : id) | f_access (x y : id)
| f_left (x a : id) | f_right (x a : id) | f_successor (x a : id).

(** [x], [y] and [z] are the labels of the rule's figure, and [f] is the principal formula. A fresh
    label is not named: it is the next free number on its branch. *)
Inductive labelled_step :=
| by_id (x f : id) | by_topR (x : id) | by_botL (x : id) | by_botId (x f : id)
| by_mon (x y f : id)
| by_andL (x f : id) | by_andR (x f : id) | by_orL (x f : id) | by_orR (x f : id)
| by_impL (x f : id) | by_impR (x f : id) | by_impR1 (x f : id)
| by_boxL (x y f : id) | by_boxR (x f : id) | by_boxR1 (x f : id)
| by_diaL (x f : id) | by_diaR (x f : id) | by_diaR1 (x y f : id) | by_succR (x y a : id)
| by_botAlong (x y : id) | by_botSerial (x : id)
| by_forward (x y z : id) | by_backward (x y z : id) | by_downward (x y z : id)
| by_classical (x y : id)
| by_serial (x : id) | by_reflexive (x : id) | by_symmetric (x y : id)
| by_transitive (x y z : id) | by_euclidean (x y z : id)
| by_cut (x f : id)
| by_lemma (lemma : id) (images : list id).

(** A lemma's own labels are those below [first_fresh]. *)
Inductive labelled_lemma :=
  LabelledLemma (first_fresh : id) (facts : list fact) (proof : list labelled_step).

Inductive labelled_derivation :=
  LabelledDerivation (lemmas : list labelled_lemma) (steps : list labelled_step).
