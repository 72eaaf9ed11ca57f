(** Sets of facts, which may have millions of members.

    Each label has a digital search tree of the facts that begin with it. Every fork holds a fact,
    so one costs a few words however large the id of its second label or formula. *)

From Coq Require Import Bool List NArith.
From FIK Require Import Table Labelled.
Local Open Scope N_scope.

Definition same_fact (f g : fact) : bool :=
  match f, g with
  | f_order x y, f_order x' y' | f_access x y, f_access x' y' | f_left x y, f_left x' y'
  | f_right x y, f_right x' y' | f_successor x y, f_successor x' y' => (y =? y') && (x =? x')
  | _, _ => false
  end.

Lemma same_fact_sound f g : same_fact f g = true -> f = g.
Proof. destruct f, g; try discriminate; now intros [->%N.eqb_eq ->%N.eqb_eq]%andb_prop. Qed.

(** * Trees *)

Inductive tree := Leaf | Fork (zero : tree) (f : fact) (one : tree).

(** The bits of [way] say where to turn. Once they are used up, it is always to [zero]. *)
Fixpoint hangs (f : fact) (way : positive) (t : tree) : bool :=
  match t with
  | Leaf => false
  | Fork zero g one =>
      if same_fact f g then true else
      match way with xO w => hangs f w zero | xI w => hangs f w one | xH => hangs f xH zero end
  end.

Fixpoint hang (f : fact) (way : positive) (t : tree) : tree :=
  match t with
  | Leaf => Fork Leaf f Leaf
  | Fork zero g one =>
      if same_fact f g then t else
      match way with
      | xO w => Fork (hang f w zero) g one
      | xI w => Fork zero g (hang f w one)
      | xH => Fork (hang f xH zero) g one
      end
  end.

Fixpoint throughout (P : fact -> Prop) (t : tree) : Prop :=
  match t with Leaf => True | Fork zero f one => throughout P zero /\ P f /\ throughout P one end.

Lemma hangs_sound P f t : throughout P t -> forall way, hangs f way t = true -> P f.
Proof.
  induction t as [| zero IHzero g one IHone]; [discriminate |]. intros (Hzero & Hg & Hone) way.
  simpl. destruct (same_fact f g) eqn:Hsame; [now apply same_fact_sound in Hsame as -> |].
  destruct way; eauto.
Qed.

Lemma hang_sound (P : fact -> Prop) f t :
  P f -> throughout P t -> forall way, throughout P (hang f way t).
Proof.
  intros Hf. induction t as [| zero IHzero g one IHone]; simpl; [auto |].
  intros (Hzero & Hg & Hone) way. destruct (same_fact f g), way; simpl; auto.
Qed.

(** * Sets *)

Definition fact_set := table tree.

Definition subject (f : fact) : id :=
  match f with f_order x _ | f_access x _ | f_left x _ | f_right x _ | f_successor x _ => x end.

(** As in a table, ids that are near each other share most of their way. *)
Definition way_to (f : fact) : positive :=
  match f with
  | f_order _ i | f_access _ i | f_left _ i | f_right _ i | f_successor _ i => key i
  end.

Definition has_fact (s : fact_set) (f : fact) : bool :=
  hangs f (way_to f) (get_or Leaf (subject f) s).

Definition add_facts (facts : list fact) (s : fact_set) : fact_set :=
  fold_left (fun s f => put (subject f) (hang f (way_to f) (get_or Leaf (subject f) s)) s) facts s.

Definition every_fact (P : fact -> Prop) : fact_set -> Prop := every (fun _ => throughout P).

Lemma tree_of_label {P s} x : every_fact P s -> throughout P (get_or Leaf x s).
Proof. intros Hs. unfold get_or. destruct (get x s) eqn:Hx; [exact (Hs _ _ Hx) | exact I]. Qed.

Lemma has_fact_sound {P s f} : every_fact P s -> has_fact s f = true -> P f.
Proof. intros Hs. apply hangs_sound, tree_of_label, Hs. Qed.

Lemma add_facts_sound (P : fact -> Prop) facts s :
  (forall f, In f facts -> P f) -> every_fact P s -> every_fact P (add_facts facts s).
Proof.
  intros Hfacts. apply fold_left_invariant. intros s' f Hf Hs'.
  apply every_put; [| exact Hs']. apply hang_sound; auto using tree_of_label.
Qed.

Lemma every_fact_impl (P Q : fact -> Prop) s :
  (forall f, P f -> Q f) -> every_fact P s -> every_fact Q s.
Proof. intros HPQ Hs x t Ht%Hs. induction t; simpl in *; intuition auto. Qed.
