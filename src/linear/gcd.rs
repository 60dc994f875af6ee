//! Greatest common divisors, by table for the small numbers that elimination nearly always meets.

const SMALL: usize = 64;

static TABLE: [[u8; SMALL]; SMALL] = {
    let mut table = [[0; SMALL]; SMALL];
    let mut at = 0;
    while at < SMALL * SMALL {
        let (mut a, mut b) = (at / SMALL, at % SMALL);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        table[at / SMALL][at % SMALL] = a as u8;
        at += 1;
    }
    table
};

#[inline(always)]
pub fn gcd(a: u64, b: u64) -> u64 {
    if a | b < SMALL as u64 {
        // Both numbers are below `SMALL`; the remainders only tell the compiler so.
        TABLE[a as usize % SMALL][b as usize % SMALL].into()
    } else {
        num_integer::gcd(a, b)
    }
}

/// The greatest common divisor of them all, or 0 if there are none.
#[inline(always)]
pub fn common_factor(numbers: impl IntoIterator<Item = u64>) -> u64 {
    numbers.into_iter().fold(0, |factor, number| {
        let divides = factor == 1 || number.checked_rem(factor) == Some(0);
        if divides { factor } else { gcd(factor, number) }
    })
}
