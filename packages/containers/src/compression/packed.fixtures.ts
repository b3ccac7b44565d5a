const fromBase64 = (text: string) => Buffer.from(text, 'base64');

/** About 10 KB, more than a head, with enough variety for every kind of code. */
export const TEXT = Buffer.from(
  Array.from(
    { length: 250 },
    (_, line) => `${(line * line) % 23} bottles of ${['milk', 'ink', 'oil'][line % 3]} stand on the shelf here\n`,
  ).join(''),
);

/** `TEXT`, as each format's own command packs it. */
export const PACKED = {
  zstd: fromBase64(`
    KLUv/QRolQUAUoYSEKA9Nrx/rMZ/q5GQlEU/p2D9y7zqrsz+rUH7l4W68/q3Bu1fFuouViizrv9KrltSYJ5BeZZBMA2K2VyWNiJMtRLL4xKaFaMj
    GQI6qFHktf9n4DDKbHURvEPwKwjhp9pizNsBd/2zgklF3k4SvRzMkfdfujxDXn5ACEvK6sT9AXbuA+Oe4X8Z/F6Q19e3fwKMRt3E/2DnJlj3hG9C
    QfATK8AzIPo3MVoDMGPhXwNYFe596vE=
  `),
  lz4: fromBase64(`
    BCJNGGRAp0cBAAD4HDAgYm90dGxlcyBvZiBtaWxrIHN0YW5kIG9uIHRoZSBzaGVsZiBoZXJlCjEqAC9pbikABxg0KQA/b2lsKQAGHzl8ABcfNn0A
    FR8yfQAVLzEzfgAWHzN9ABUvMTh+ABYfMn4AFh84fgAVHzZ9ABUfNnwAPx8xeAEXHzh4AUAfM34AFR8ycwJAHzl9ABUfNGwDPx8wdwEWD3wAFh80
    +AA+HzFxAhcfMvMBPw/oAxcfMe8CQA/uAhcfNugDFg98AD8vMTLjBBcPeAFAHzPeBRYPcwJAHznYBhYPbAM/HzB3ARYPZAQ/D/gAFi8xNl4FQA/z
    ARYfM1kGFg/vAkEfOFQHPw/oAxYPTQhBD+MEFx8zSQlAHzJzAj8fOdgGPw9sAxYPPAv//////////////////////////////////////39QaGVy
    ZQoAAAAAoiFhAQ==
  `),
  bzip2: fromBase64(`
    QlpoOTFBWSZTWe6bn84ABGhZgAAQQAB9YDdvnABAAfw6qSCgAGgZMgoABoGTIE1SpqafqRiaaGT0CkqU8p+qTQAA+aVXZy8vgPY9j3tdGPc6O7Xd
    w9DuvLh0d26OHlcPW4Y6Nep1dmO7h6HdeHLq7urh5XL1nDXVjl0dmOzl6XY8OHV9IJf1KrUTtIOcg/H6xMMTDBhlVlWlq1WrBhpasrVgwxYZV4kH
    YDoYYZVlWVYZVqyw0mNWjVlhrGrDVhlWVN5B3kHtIN5B4hC5Ug3kHvIOsg1INip/iTqieHsYZasNWGGWrDVhhlq1asMMssP9KWpB1kHCkuNJakH/
    INilsKlbyDjSDhSD5kGSDUg1IPQu5IpwoSHdNz+c
  `),
  xz: fromBase64(`
    /Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4Ci1APBdABgICMfiIZiaCk5bkq2fB1ADlM8ygv0A5so9mVou//ewkictA5spA2mbTg5S3LfP4z5x0+ub
    93SFtMinC04P4FY7xfXTkxfTVv0dIWRVyUwMHV4jhIKyT6iWswmh6gtLseiWN5jHB7jsb9aWEBaH8fQS1ImFTjsgRXHgfiL3FrYDSIbTKJzZ7dYp
    Zp/zehmDHrpT90R/91p4vhWXTzSFXzr7FnptNcqfu4AnD1QH/iY+Z8xH/vOwz6KlpUdPjoJPfMOB+e04uKBY7aqQPpcLqusegUmYWFhLyyH87QSj
    TZyBrJcqSzLput/mfCrAZaX1AACrcje1QiQhcAABjAK2UQAA3waAhbHEZ/sCAAAAAARZWg==
  `),
  lzma: fromBase64(`
    XQAAgAD//////////wAYCAjH4iGYmgpOW5KtnwdQA5TPMoL9AObKPZlaLv/3sJInLQObKQNpm04OUty3z+M+cdPrm/d0hbTIpwtOD+BWO8X105MX
    01b9HSFkVclMDB1eI4SCsk+olrMJoeoLS7HoljeYxwe47G/WlhAWh/H0EtSJhU47IEVx4H4i9xa2A0iG0yic2e3WKWaf83oZgx66U/dEf/daeL4V
    l080hV86+xZ6bTXKn7uAJw9UB/4mPmfMR/7zsM+ipaVHT46CT3zDgfntOLigWO2qkD6XC6rrHoFJmFhYS8sh/O0Eo02cgayXKksy6brf5nwqwHO3
    ts2f/dWtLg==
  `),
};

/** 40 MB of zeros. */
export const BOMBS = {
  bzip2: fromBase64(`
    QlpoOTFBWSZTWdjs3f4BMl9ACMAAABAACCAAMMwJqmmgSlFbUBKUV4u5IpwoSGx2bv8A
  `),
};
