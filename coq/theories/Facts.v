(** What a fact says of a model, once labels are sent to worlds. *)

From Coq Require Import Bool NArith Lia.
From FIK Require Import Semantics Logics Table Labelled.
Local Open Scope N_scope.

(** The fact's labels are below [n]. *)
Definition within (n : N) (f : fact) : Prop :=
  match f with
  | f_order x y | f_access x y => x < n /\ y < n
  | f_left x _ | f_right x _ | f_successor x _ => x < n
  end.

Definition is_within (n : N) (f : fact) : bool :=
  match f with
  | f_order x y | f_access x y => (x <? n) && (y <? n)
  | f_left x _ | f_right x _ | f_successor x _ => x <? n
  end.

Lemma is_within_sound n f : is_within n f = true -> within n f.
Proof. destruct f; simpl; now rewrite ?andb_true_iff, !N.ltb_lt. Qed.

Definition rename (image : id -> id) (f : fact) : fact :=
  match f with
  | f_order x y => f_order (image x) (image y)
  | f_access x y => f_access (image x) (image y)
  | f_left x a => f_left (image x) a
  | f_right x a => f_right (image x) a
  | f_successor x a => f_successor (image x) a
  end.

Section Meaning.
  Context {M : model} (meaning : id -> formula).

  (** A sequent fails just when each of its facts is borne out. *)
  Definition borne_out (ρ : id -> M) (f : fact) : Prop :=
    match f with
    | f_order x y => le (ρ x) (ρ y)
    | f_access x y => R (ρ x) (ρ y)
    | f_left x a => forces (ρ x) (meaning a)
    | f_right x a => ~ forces (ρ x) (meaning a)
    | f_successor x a => forall v, R (ρ x) v -> ~ forces v (meaning a)
    end.

  (** The same, on a branch with [n] labels. *)
  Definition stands (n : N) (ρ : id -> M) (f : fact) : Prop := within n f /\ borne_out ρ f.

  Lemma borne_out_renamed ρ image f :
    borne_out ρ (rename image f) -> borne_out (fun x => ρ (image x)) f.
  Proof. now destruct f. Qed.

  (** Sends the fresh label [n] to [u], and those after it to [v]. *)
  Definition extend (n : N) (ρ : id -> M) (u v : M) (x : id) : M :=
    match x ?= n with Lt => ρ x | Eq => u | Gt => v end.

  Lemma extend_old n ρ u v x : x < n -> extend n ρ u v x = ρ x.
  Proof. unfold extend. now intros ->. Qed.

  Lemma extend_first n ρ u v : extend n ρ u v n = u.
  Proof. unfold extend. now rewrite N.compare_refl. Qed.

  Lemma extend_second n ρ u v : extend n ρ u v (N.succ n) = v.
  Proof. unfold extend. now rewrite (N.lt_gt _ _ (N.lt_succ_diag_r n)). Qed.

  Lemma stands_extended n k ρ u v f : stands n ρ f -> stands (n + k) (extend n ρ u v) f.
  Proof.
    destruct f; intros [Hwithin Hf]; simpl in *; (split; simpl; [lia |]);
      now rewrite !extend_old by apply Hwithin.
  Qed.
End Meaning.
