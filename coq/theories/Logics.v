(** What it means for a claim to be valid in a logic around FIK.

    Hold this file beside "Models" in docs/logics.md. Formulas and sequents are those of
    [Semantics]. A theorem that says [valid_in] or [~ valid_in] depends for its meaning on nothing
    else. *)

From Coq Require Import String List Relations.
From FIK Require Import Semantics.

(** * Models with fallible worlds, of any size *)

Record model := {
  world :> Type;
  le : world -> world -> Prop;
  R : world -> world -> Prop;
  V : world -> string -> Prop;
  fallible : world -> Prop;
  le_refl : forall x, le x x;
  le_trans : forall x y z, le x y -> le y z -> le x z;
  V_hereditary : forall x y p, le x y -> V x p -> V y p;
  fallible_le : forall x y, le x y -> fallible x -> fallible y;
  fallible_R : forall x y, R x y -> fallible x -> fallible y;
  fallible_serial : forall x, fallible x -> exists y, R x y;
  fallible_V : forall x p, fallible x -> V x p }.
Arguments le {_}. Arguments R {_}. Arguments V {_}. Arguments fallible {_}.

(** * Forcing

    It differs from that of [Semantics] at ⊥, at ◇, and in that a fallible world forces every
    sequent. *)

Fixpoint forces {M : model} (w : M) (A : formula) : Prop :=
  match A with
  | Atom p => V w p
  | Bot => fallible w
  | Top => True
  | And B C => forces w B /\ forces w C
  | Or B C => forces w B \/ forces w C
  | Imp B C => forall w', le w w' -> forces w' B -> forces w' C
  | Box B => forall w' v', le w w' -> R w' v' -> forces v' B
  | Dia B => forall w', le w w' -> exists v', R w' v' /\ forces v' B
  end.

Fixpoint forces_sequent {M : model} (w : M) (S : sequent) : Prop :=
  let (Γ, Δ) := S in fallible w \/ some (fun A => ~ forces w A) Γ \/ some (forces_member w) Δ
with forces_member {M : model} (w : M) (X : member) : Prop :=
  match X with
  | Formula A => forces w A
  | ModalBlock T => forall v, R w v -> forces_sequent v T
  | ImplicationBlock T => forall w', le w w' -> forces_sequent w' T
  end.

(** * Conditions

    No logic of [--logic] is [acyclic], but [--frame] may ask it of a countermodel. *)

Inductive condition :=
| infallible | forward_confluent | backward_confluent | downward_confluent | classical
| serial | reflexive | symmetric | transitive | euclidean | acyclic.

(** A path of any length, each step of which is in R or in ≤. *)
Definition path {M : model} := clos_refl_trans M (fun x y => R x y \/ le x y).

Definition meets (M : model) (c : condition) : Prop :=
  match c with
  | infallible => forall x : M, ~ fallible x
  | forward_confluent => forall x y z : M, le x y -> R x z -> exists t, R y t /\ le z t
  | backward_confluent => forall x y z : M, R x y -> le y z -> exists t, le x t /\ R t z
  | downward_confluent => forall x y z : M, le x y -> R y z -> exists t, R x t /\ le t z
  | classical => forall x y : M, le x y -> le y x
  | serial => forall x : M, exists y, R x y
  | reflexive => forall x : M, R x x
  | symmetric => forall x y : M, R x y -> R y x
  | transitive => forall x y z : M, R x y -> R y z -> R x z
  | euclidean => forall x y z : M, R x y -> R x z -> R y z
  | acyclic => forall x y : M, R x y -> ~ path y x
  end.

(** * Logics and validity *)

Definition logic := list condition.

Declare Scope logic_scope.
Bind Scope logic_scope with logic.
Definition also (L : logic) (c : condition) : logic := c :: L.
Infix "+" := also : logic_scope.

Definition valid_in (L : logic) (S : sequent) :=
  forall M : model, (forall c, In c L -> meets M c) -> forall w : M, forces_sequent w S.

(** * Names *)

Section Names.
  Local Open Scope logic_scope.

  Definition CK : logic := nil.
  Definition CS4 := CK + backward_confluent + reflexive + transitive.
  Definition WK := CK + infallible.
  Definition FIK := WK + forward_confluent.
  Definition LIK := FIK + downward_confluent.
  Definition LIKD := LIK + serial.
  Definition LIKT := LIK + reflexive.

  Definition IK := FIK + backward_confluent.  Definition K := FIK + classical.
  Definition ID := IK + serial.               Definition D := K + serial.
  Definition IT := IK + reflexive.            Definition T := K + reflexive.
  Definition IKB := IK + symmetric.           Definition KB := K + symmetric.
  Definition IDB := ID + symmetric.           Definition DB := D + symmetric.
  Definition ITB := IT + symmetric.           Definition TB := T + symmetric.
  Definition IK4 := IK + transitive.          Definition K4 := K + transitive.
  Definition ID4 := ID + transitive.          Definition D4 := D + transitive.
  Definition IS4 := IT + transitive.          Definition S4 := T + transitive.
  Definition IK5 := IK + euclidean.           Definition K5 := K + euclidean.
  Definition ID5 := ID + euclidean.           Definition D5 := D + euclidean.
  Definition IK45 := IK4 + euclidean.         Definition K45 := K4 + euclidean.
  Definition ID45 := ID4 + euclidean.         Definition D45 := D4 + euclidean.
  Definition IKB5 := IKB + euclidean.         Definition KB5 := KB + euclidean.
  Definition IS5 := IT + euclidean.           Definition S5 := T + euclidean.
End Names.
