(** How to go through all worlds above a world, when the listed pairs of ≤ may form cycles.

    As a rule, they are the world itself and all that are above its listed upper worlds. On a cycle
    that recursion would not end. So one world of each cluster stands for all of it, and the others
    refer to that one. *)

From Coq Require Import Bool List NArith Relations.
From FIK Require Import Table Graph Components.
Import ListNotations.

(** The worlds [here], and all that are above a world [beyond]. *)
Record upset := { here : list id; beyond : list id }.

(** The world that stands for the cluster of [x]. *)
Definition leader (clusters : table upset) (x : id) : id :=
  match get x clusters with Some {| here := []; beyond := [w] |} => w | _ => x end.

Section Upsets.
  Variable above : graph.

  Definition describes (w : id) (u : upset) : Prop :=
    forall v, reachable above w v <->
              In v (here u) \/ exists x, In x (beyond u) /\ reachable above x v.

  Definition upset_of (clusters : table upset) (w : id) : upset :=
    match get w clusters with Some u => u | None => {| here := [w]; beyond := next above w |} end.

  (** Any set of worlds will do, if it has [w] and lies above it. *)
  Lemma describes_by_exits w u :
    In w (here u) -> (forall x, In x (here u) \/ In x (beyond u) -> reachable above w x) ->
    (forall x y, In x (here u) -> edge above x y -> In y (here u) \/ In y (beyond u)) ->
    describes w u.
  Proof.
    intros Hw Habove Hexits v. split.
    - intros Hv%clos_rt_rtn1. induction Hv as [| x y Hxy _ [Hx | (z & Hz & Hzx)]].
      + now left.
      + destruct (Hexits x y Hx Hxy) as [Hy | Hy]; [now left |].
        right. exists y. split; [exact Hy | apply rt_refl].
      + right. exists z. split; [exact Hz |]. exact (rt_trans _ _ _ _ _ Hzx (rt_step _ _ _ _ Hxy)).
    - intros [Hv | (x & Hx & Hxv)]; [auto |].
      apply rt_trans with x; [apply Habove; auto | exact Hxv].
  Qed.

  Lemma upset_of_describes clusters w :
    every describes clusters -> describes w (upset_of clusters w).
  Proof.
    intros Hclusters. unfold upset_of. destruct (get w clusters) as [u |] eqn:Hw; [auto |].
    apply describes_by_exits; simpl.
    - now left.
    - intros x [[<- | []] | Hx]; [apply rt_refl | now apply rt_step].
    - intros x y [<- | []] Hy. now right.
  Qed.

  Definition with_exits (cluster : list id) : upset :=
    let inside := set_of cluster in
    let exits x := gather (fun y => if mem y inside then [] else [y]) (next above x) in
    {| here := cluster; beyond := gather exits cluster |}.

  Lemma with_exits_describes w cluster : In w cluster ->
    (forall x, In x cluster -> reachable above w x) -> describes w (with_exits cluster).
  Proof.
    intros Hw Habove. apply describes_by_exits; simpl.
    - exact Hw.
    - intros y [Hy | (x & Hx & (y' & Hxy & Hy)%In_gather)%In_gather]; [auto |].
      destruct (mem y' _); [destruct Hy | destruct Hy as [-> | []]].
      exact (rt_trans _ _ _ _ _ (Habove x Hx) (rt_step _ _ _ _ Hxy)).
    - intros x y Hx Hxy. destruct (mem y (set_of cluster)) eqn:Hy.
      + left. now apply mem_set_of.
      + right. apply In_gather. exists x. split; [exact Hx |].
        apply In_gather. exists y. rewrite Hy. simpl. auto.
  Qed.

  Lemma peer_describes w x : reachable above w x -> reachable above x w ->
    describes x {| here := []; beyond := [w] |}.
  Proof.
    intros Hwx Hxw v. simpl. split.
    - intros Hxv. right. exists w. split; [now left | exact (rt_trans _ _ _ _ _ Hwx Hxv)].
    - intros [[] | (w' & [<- | []] & Hwv)]. exact (rt_trans _ _ _ _ _ Hxw Hwv).
  Qed.

  (** Lets [w] stand for the worlds that are [alike], and are found both above and below it. *)
  Definition add_cluster (below : graph) (alike : id -> bool) (w : id) (clusters : table upset) :=
    let ups := explore above alike (fun _ => false) w in
    let downs := set_of (explore below alike (fun _ => false) w) in
    let refer t x := if mem x downs then put x {| here := []; beyond := [w] |} t else t in
    put w (with_exits (w :: ups)) (fold_left refer ups clusters).

  Lemma add_cluster_describes sources alike w clusters : every describes clusters ->
    every describes (add_cluster (converse above sources) alike w clusters).
  Proof.
    intros Hclusters. apply every_put.
    - apply with_exits_describes; [now left |].
      intros x [<- | Hx%explore_sound]; [apply rt_refl | exact Hx].
    - apply fold_left_invariant; [| exact Hclusters].
      intros t x Hwx%explore_sound Ht. destruct (mem x _) eqn:Hxw; [| exact Ht].
      apply mem_set_of, explore_sound, reachable_converse in Hxw.
      apply every_put; [now apply peer_describes | exact Ht].
  Qed.

  Definition find_clusters (worlds : list id) : table upset :=
    let sources := gather (fun w => if mem w above then [w] else []) worlds in
    let below := converse above sources in
    let numbers := components (next above) (next below) sources in
    fold_left (fun clusters w =>
        let alike x := (get_or 0 x numbers =? get_or 0 w numbers)%N in
        if negb (mem w clusters) && existsb alike (next above w)
        then add_cluster below alike w clusters else clusters)
      sources empty.

  Lemma find_clusters_describes worlds : every describes (find_clusters worlds).
  Proof.
    unfold find_clusters. apply fold_left_invariant; [| apply every_empty].
    intros clusters w _ Hclusters. destruct (_ && _); auto using add_cluster_describes.
  Qed.

  Lemma leader_peer clusters x : every describes clusters ->
    reachable above x (leader clusters x) /\ reachable above (leader clusters x) x.
  Proof.
    intros Hclusters. unfold leader. pose proof (rt_refl _ (edge above)) as Hrefl.
    destruct (get x clusters) as [[[|] [| w [|]]] |] eqn:Hx; try now split; apply Hrefl.
    apply Hclusters in Hx. split.
    - apply Hx. right. exists w. split; [now left | apply Hrefl].
    - now destruct (proj1 (Hx x) (Hrefl x)) as [[] | (w' & [<- | []] & Hw)].
  Qed.
End Upsets.
