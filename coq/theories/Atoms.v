(** A model makes entries of the table true, and [V] makes names true. The two agree as long as no
    name has two entries, which is what this file checks. *)

From Coq Require Import String List NArith FMapAVL OrderedTypeEx.
From FIK Require Import Table Certificate Reading.

Module Names := FMapAVL.Make String_as_OT.

Definition atoms_of (c : claim) : list id :=
  gather (fun '(f, e) => match e with e_atom _ => f :: nil | _ => nil end) (numbered (entries c)).

Lemma atoms_of_complete {c r f p} :
  faithful c r -> entry_at r f = Some (e_atom p) -> In f (atoms_of c).
Proof.
  intros Hr Hf%(entry_listed c r Hr). apply In_gather. exists (f, e_atom p). simpl. auto.
Qed.

Definition index_atoms (c : claim) : Names.t id :=
  fold_left (fun names '(f, e) => match e with e_atom p => Names.add p f names | _ => names end)
    (numbered (entries c)) (Names.empty id).

Definition indexes_all (names : Names.t id) (c : claim) : bool :=
  forallb (fun '(f, e) =>
      match e with
      | e_atom p => match Names.find p names with Some f' => N.eqb f' f | None => false end
      | _ => true
      end)
    (numbered (entries c)).

Lemma indexes_all_sound {names c r} : faithful c r -> indexes_all names c = true ->
  forall f p, entry_at r f = Some (e_atom p) -> Names.find p names = Some f.
Proof.
  unfold indexes_all. rewrite forallb_forall. intros Hr Hall f p Hf%(entry_listed c r Hr)%Hall.
  destruct (Names.find p names); [| discriminate]. now apply N.eqb_eq in Hf as ->.
Qed.
