fn main() {
    let a: Vec<String> = std::env::args().collect();
    let t = fik::decode(&std::fs::read(&a[1]).unwrap()).unwrap();
    let mut o = fik::Options::default();
    o.timeout = Some(std::time::Duration::from_secs(2));
    for e in fik::list::entries(&t) {
        let s = std::time::Instant::now();
        let r = fik::prove(&e.claim().unwrap(), &o);
        println!(
            "{:?} {:?} {:?}",
            e.name,
            r.map(|a| a.certificate.evidence.to_string()),
            s.elapsed()
        );
    }
}
