(** Forcing in a listed model, as tests: one line for each clause of [Logics]. *)

From Coq Require Import String List NArith Setoid.
From FIK Require Import Semantics Logics GeneralForcing Table Certificate Reading Nodes.
From FIK Require Import Graph Upsets Tests Structure Views Quantifiers.
Import ListNotations.
Local Open Scope N_scope.

(** The questions: whether a world forces a formula, a node of the claim, or that node in ⟨ ⟩. *)
Definition of_formula (f : id) : id := N.double f.
Definition of_node (n : id) : id := N.succ_double (N.double n).
Definition of_upper (n : id) : id := N.succ_double (N.succ_double n).

Section Evaluation.
  Variables (r : reading) (s : structure) (clusters : table upset).

  (** Whether the model is known to be forward confluent, so that ◇ need not look upward. *)
  Variable confluent : bool.

  Local Notation test := (test (view s)).

  Definition remember (q : id) : test -> test := remembered q (fun x : view s => viewed x).

  Definition test_fallible : test := look (fun x : view s => is_fallible s (viewed x)).

  Definition test_entry (part : id -> test) (f : id) (e : entry) : test :=
    match e with
    | e_atom _ => look (fun x : view s => makes_true x f)
    | e_bot => test_fallible
    | e_top => look (fun _ => true)
    | e_and a b => both (part a) (part b)
    | e_or a b => either (part a) (part b)
    | e_imp a b => all_above clusters (of_formula f) (implies (part a) (part b))
    | e_box a => all_above clusters (of_formula f) (all_successors (part a))
    | e_dia a =>
        if confluent then some_successor (part a)
        else all_above clusters (of_formula f) (some_successor (part a))
    end.

  (** Tests of formulas, each with the count of connectives that it tries without remembering. *)
  Definition test_in (tests : table (test * N)) f : test := fst (get_or (give_up, 0) f tests).
  Definition weight_in (tests : table (test * N)) f : N := snd (get_or (give_up, 0) f tests).

  Definition is_modal (e : entry) := match e with e_box _ | e_dia _ => true | _ => false end.

  (** Only a formula that is modal or heavy is worth a look into the memory. *)
  Definition add_formula (tests : table (test * N)) (f : id) : table (test * N) :=
    match entry_at r f with
    | None => tests
    | Some e =>
        let t := test_entry (test_in tests) f e in
        let weight := fold_left (fun sum a => sum + weight_in tests a) (operands e) 1 in
        put f (if is_modal e then (remember (of_formula f) t, 1)
               else if 32 <? weight then (remember (of_formula f) (through closer t), 1)
               else (t, weight)) tests
    end.

  Definition test_block (inner : table test) (b : id * kind) : test :=
    match snd b with
    | modal => all_successors (get_or give_up (fst b) inner)
    | implication => all_above clusters (of_upper (fst b)) (get_or give_up (fst b) inner)
    end.

  Definition test_node (formula : id -> test) (inner : table test) (o : outline) : test :=
    either test_fallible
      (either (any (fun f => negate (formula f)) (antecedent (fst o)))
         (either (any formula (succedent (fst o))) (any (test_block inner) (snd o)))).

  Definition add_node (formula : id -> test) (tests : table test) (n : id) : table test :=
    match outline_at r n with
    | None => tests
    | Some o => put n (remember (of_node n) (test_node formula tests o)) tests
    end.

  (** Each test is built after those of its parts. *)
  Definition test_claim (c : claim) : test :=
    let formulas := fold_left add_formula (map' fst (numbered (entries c))) empty in
    let inmost_first := rev' (map' fst (numbered (nodes c))) in
    get_or give_up 0 (fold_left (add_node (test_in formulas)) inmost_first empty).

  (** * The tests are right *)

  Context {c : claim} (entry_of : string -> option id).
  Hypothesis Hr : faithful c r.
  Hypothesis Hs : checked s.
  Hypothesis Hclusters : every (describes (above s)) clusters.
  Hypothesis Hatoms : forall f p, entry_at r f = Some (e_atom p) -> entry_of p = Some f.
  Hypothesis Hfallible : forall f p w,
    entry_at r f = Some (e_atom p) -> is_fallible s w = true -> edge (valuation s) w f.

  Let M := on_all_ids Hs entry_of.

  Hypothesis Hconfluent : confluent = true -> meets M forward_confluent.

  Definition holds (q : id) (w : M) : Prop :=
    let n := N.div2 (N.div2 q) in
    if N.even q then forces w (formula_at r (N.div2 q))
    else if N.even (N.div2 q) then forces_sequent w (sequent_at r n)
    else forces_member w (ImplicationBlock (sequent_at r n)).

  Lemma holds_formula f w : holds (of_formula f) w <-> forces w (formula_at r f).
  Proof. now destruct f. Qed.

  Lemma holds_node n w : holds (of_node n) w <-> forces_sequent w (sequent_at r n).
  Proof. now destruct n. Qed.

  Lemma holds_upper n w :
    holds (of_upper n) w <-> forces_member w (ImplicationBlock (sequent_at r n)).
  Proof. now destruct n. Qed.

  Let decides_at : test -> (M -> Prop) -> Prop := decides_at (holds := holds).
  Let forcing f (w : M) := forces w (formula_at r f).
  Let forcing_node n (w : M) := forces_sequent w (sequent_at r n).
  Definition tests_formula f t := decides_at t (forcing f).
  Definition tests_node n t := decides_at t (forcing_node n).

  Lemma restate {t P} Q : decides_at t P -> (forall w, P w <-> Q w) -> decides_at t Q.
  Proof. intros Ht HPQ. apply (decides_iff _ _ _ _ Ht). intros x. apply HPQ. Qed.

  Lemma remembering {q t P} : (forall w, holds q w <-> P w) ->
    decides_at t P -> decides_at (remember q t) P.
  Proof.
    intros Hq Ht. apply restate with (2 := Hq), remembered_decides.
    apply (restate (holds q) Ht). intros w. now rewrite Hq.
  Qed.

  Lemma test_entry_right part f e : entry_at r f = Some e ->
    (forall a, tests_formula a (part a)) -> tests_formula f (test_entry part f e).
  Proof.
    intros He Hpart. pose proof (holds_formula f) as Hq. unfold tests_formula, forcing.
    rewrite (formula_built c r Hr f e He) in *.
    destruct e as [| | p | a b | a b | a b | a | a]; cbn [build_formula test_entry] in *.
    - now apply (decides_iff _ _ _ _ (look_decides _ _)).
    - now apply (decides_iff _ _ _ _ (look_decides _ _)).
    - apply (decides_iff _ _ _ _ (look_decides _ _)). intros x.
      rewrite makes_true_spec. simpl. unfold true_at. rewrite (Hatoms f p He).
      split; [eauto |]. intros [Hx | (f' & [= <-] & Hf)]; eauto.
    - exact (both_decides _ (Hpart a) (Hpart b)).
    - exact (either_decides _ (Hpart a) (Hpart b)).
    - apply restate with (2 := Hq), (all_above_decides _ Hclusters Hq).
      exact (implies_decides _ (Hpart a) (Hpart b)).
    - apply restate with (2 := Hq).
      refine (all_above_decides _ Hclusters _ (all_successors_decides (forcing a) (Hpart a))).
      intros w. rewrite Hq. split; intros H w'; [intros Hw' v | intros v Hw']; now apply H.
    - pose proof (some_successor_decides (forcing a) (Hpart a)) as Hsome. destruct confluent.
      + apply (restate _ Hsome). intros w. symmetry. exact (forces_dia w _ (Hconfluent eq_refl)).
      + exact (restate _ (all_above_decides _ Hclusters Hq Hsome) Hq).
  Qed.

  Lemma add_formula_right tests f : (forall a, tests_formula a (test_in tests a)) ->
    forall a, tests_formula a (test_in (add_formula tests f) a).
  Proof.
    intros Htests a. unfold add_formula. destruct (entry_at r f) as [e |] eqn:He; [| apply Htests].
    unfold test_in at 1, get_or. rewrite get_put.
    destruct (N.eqb_spec a f) as [-> | _]; [| apply Htests].
    pose proof (test_entry_right _ f e He Htests) as Ht.
    destruct (is_modal e); [| destruct (32 <? _)].
    - exact (remembering (holds_formula f) Ht).
    - exact (remembering (holds_formula f) (closer_decides (forcing f) Ht)).
    - exact Ht.
  Qed.

  Lemma node_or_give_up tests n : every tests_node tests -> tests_node n (get_or give_up n tests).
  Proof.
    intros Htests. unfold get_or. destruct (get n tests) eqn:Hn; [auto | apply give_up_decides].
  Qed.

  Lemma test_block_right inner : every tests_node inner -> forall b,
    decides_at (test_block inner b)
      (fun w => forces_member w (block (snd b) (sequent_at r (fst b)))).
  Proof.
    intros Hinner [n k]. apply (node_or_give_up _ n) in Hinner. destruct k.
    - exact (all_successors_decides (forcing_node n) Hinner).
    - exact (restate _ (all_above_decides _ Hclusters (holds_upper n) Hinner) (holds_upper n)).
  Qed.

  Lemma add_node_right formula tests n : (forall f, tests_formula f (formula f)) ->
    every tests_node tests -> every tests_node (add_node formula tests n).
  Proof.
    intros Hformula Htests. unfold add_node.
    destruct (outline_at r n) as [[nd blocks] |] eqn:Hn; [| exact Htests].
    apply every_put; [apply (remembering (holds_node n)) | exact Htests].
    eapply restate; [| intros w; symmetry; exact (forces_node w Hr Hn)].
    apply either_decides; [apply look_decides |]. repeat apply either_decides; apply any_decides.
    - intros f. apply negate_decides, Hformula.
    - exact Hformula.
    - exact (test_block_right _ Htests).
  Qed.

  Theorem test_claim_right (w : M) :
    fails (test_claim c) (view_of w) = true -> ~ forces_sequent w (claimed r).
  Proof.
    enough (Hclaim : tests_node 0 (test_claim c)) by exact (fails_sound _ _ Hclaim).
    apply node_or_give_up, fold_left_invariant; [| apply every_empty].
    intros tests n _. apply add_node_right, fold_left_invariant.
    - intros formulas f _. apply add_formula_right.
    - intros f. unfold test_in, get_or. rewrite get_empty. apply give_up_decides.
  Qed.
End Evaluation.
