(** A certificate as plain data, field for field as docs/format.md has it, and the ways in which
    one can be wrong. Nothing here is checked: any id may be out of range. *)

From Coq Require Import String.
From FIK Require Import Logics Table.

(** * The claim *)

(** An entry of the table of formulas, whose operands are earlier entries. *)
Inductive entry :=
| e_bot | e_top | e_atom (name : string)
| e_and (a b : id) | e_or (a b : id) | e_imp (a b : id) | e_box (a : id) | e_dia (a : id).

Inductive kind := modal | implication.

(** A sequent is a list of nodes: its root, and then each block after its parent. *)
Record node := Node { parent : option (id * kind); antecedent : list id; succedent : list id }.

Record claim := Claim { entries : list entry; nodes : list node }.

(** * Derivations *)

(** [f] is the principal formula; [m] and [i] are a modal and an implication block. *)
Inductive rule :=
| botL | topR | id_ (f : id)
| andL (f : id) | andR (f : id) | orL (f : id) | orR (f : id) | impL (f : id) | impR (f : id)
| boxL (f m : id) | boxR (f : id) | diaL (f : id) | diaR (f m : id)
| trans (copied : list id) (i : id) | inter (m i : id)
| impR1 (f : id)
| cite (lemma : id) (images : list id).

(** A rule, and the node at which it is applied. *)
Inductive step := At (n : id) (r : rule).

Inductive lemma := Derive (statement : list node) (proof : list step).

(** The name of the calculus is left out, since one cumulative calculus serves for both. *)
Record derivation := Derivation { lemmas : list lemma; steps : list step }.

(** * Countermodels *)

Inductive listed_world := World (atoms above successors : list id).

(** In a logic other than FIK, a list of fallible worlds comes with it. *)
Record countermodel := Countermodel { root : id; worlds : list listed_world }.

(** * Faults *)

Inductive part := MainPart | LemmaPart (number : id).

Inductive fault :=
| MalformedClaim
| BelowFIK
| MalformedSequent (p : part)
| WrongStep (p : part) (number : id)
| SurplusStep (p : part) (number : id)
| OpenBranch (p : part)
| LargeBranch (p : part) (number : id)
| NoSuchRoot
| NoSuchNeighbour (w : id)
| NotHereditary (w : id)
| FallibleUnlikeNeighbour (w : id)
| FallibleWithoutSuccessor (w : id)
| FallibleWithoutAtom (w : id)
| Unmet (c : condition) (w : id)
| RootForces.

Inductive result (A : Type) := Ok (a : A) | Rejected (why : fault).
Arguments Ok {A}.
Arguments Rejected {A}.
