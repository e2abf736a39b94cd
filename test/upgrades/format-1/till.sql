-- Test data, written by `npm run upgrades:make`. Its keys and PINs are throwaways and guard nothing.
PRAGMA application_id = 1129539438;
PRAGMA user_version = 1;
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;
CREATE TABLE epochs (
    id TEXT PRIMARY KEY,
    till TEXT NOT NULL,
    public_key TEXT NOT NULL,
    prefix TEXT NOT NULL,
    started_at INTEGER NOT NULL
  ) STRICT;
CREATE TABLE journal (
    position INTEGER PRIMARY KEY,
    epoch TEXT NOT NULL REFERENCES epochs,
    seq INTEGER NOT NULL,
    at INTEGER NOT NULL,
    kind TEXT NOT NULL,
    content TEXT NOT NULL,
    prev TEXT NOT NULL,
    hash TEXT NOT NULL,
    signature TEXT NOT NULL,
    -- Two copies of one till write different entries with the same number, and both branches are kept.
    UNIQUE (epoch, seq, hash)
  ) STRICT;
CREATE TABLE parked_entries (position INTEGER PRIMARY KEY) STRICT;
CREATE TABLE last_words (
    subject TEXT PRIMARY KEY,
    clock INTEGER NOT NULL,
    hash TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;
CREATE TABLE renewals (
    position INTEGER PRIMARY KEY,
    at INTEGER NOT NULL,
    reason TEXT NOT NULL,
    ended TEXT NOT NULL,
    prefix TEXT NOT NULL
  ) STRICT;
CREATE TABLE outbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    destination TEXT NOT NULL,
    kind TEXT NOT NULL,
    entry TEXT NOT NULL,
    sale TEXT,
    amount INTEGER,
    queued_at INTEGER NOT NULL,
    attempts INTEGER NOT NULL DEFAULT 0,
    -- Null once it is set aside: it is sent again only when a person asks.
    due_at INTEGER DEFAULT 0,
    failure TEXT
  ) STRICT;
CREATE TABLE operations (
    position INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    content TEXT NOT NULL,
    answer TEXT NOT NULL
  ) STRICT;
CREATE TABLE staff (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    role TEXT NOT NULL,
    active INTEGER NOT NULL,
    pin TEXT NOT NULL,
    -- When they last stopped being an active owner.
    demoted_at INTEGER,
    tries INTEGER NOT NULL DEFAULT 0,
    locked_until INTEGER NOT NULL DEFAULT 0
  ) STRICT;
CREATE TABLE catalog_generation (live INTEGER NOT NULL) STRICT;
CREATE TABLE catalog_records (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    born INTEGER NOT NULL,
    dies INTEGER,
    kind TEXT NOT NULL,
    id TEXT NOT NULL,
    version INTEGER NOT NULL,
    epoch TEXT NOT NULL,
    body TEXT NOT NULL
  ) STRICT;
CREATE TABLE variants (
    number INTEGER PRIMARY KEY,
    record INTEGER NOT NULL,
    id TEXT NOT NULL,
    active INTEGER NOT NULL,
    category TEXT,
    name TEXT NOT NULL,
    sku TEXT NOT NULL,
    low_stock INTEGER
  ) STRICT;
CREATE TABLE variant_codes (
    kind TEXT NOT NULL,
    code TEXT NOT NULL,
    variant INTEGER NOT NULL,
    PRIMARY KEY (kind, code, variant)
  ) STRICT, WITHOUT ROWID;
CREATE VIRTUAL TABLE variant_search USING fts5(
    tokens, content = '', contentless_delete = 1, detail = none, tokenize = "ascii tokenchars '_'"
  );
CREATE TABLE stock (variant TEXT PRIMARY KEY, thousandths INTEGER NOT NULL) STRICT, WITHOUT ROWID;
CREATE TABLE stock_adjustments (
    position INTEGER PRIMARY KEY,
    variant TEXT NOT NULL,
    at INTEGER NOT NULL,
    staff TEXT,
    reason TEXT NOT NULL,
    thousandths INTEGER NOT NULL,
    note TEXT
  ) STRICT;
CREATE TABLE stock_imported (
    variant TEXT NOT NULL,
    import TEXT NOT NULL,
    turn INTEGER NOT NULL,
    thousandths INTEGER NOT NULL,
    PRIMARY KEY (variant, import)
  ) STRICT, WITHOUT ROWID;
CREATE TABLE finished_imports (id TEXT PRIMARY KEY, at INTEGER NOT NULL) STRICT, WITHOUT ROWID;
CREATE TABLE orders (id TEXT PRIMARY KEY, place TEXT NOT NULL, content TEXT NOT NULL) STRICT;
CREATE TABLE voids (position INTEGER PRIMARY KEY, epoch TEXT NOT NULL, day TEXT NOT NULL, total INTEGER NOT NULL) STRICT;
CREATE TABLE coupons (
    position INTEGER PRIMARY KEY,
    key TEXT NOT NULL,
    name TEXT NOT NULL,
    token TEXT NOT NULL,
    earned_by TEXT
  ) STRICT;
CREATE TABLE cancelled_coupons (key TEXT PRIMARY KEY) STRICT;
CREATE TABLE coupon_uses (
    key TEXT NOT NULL,
    sale TEXT NOT NULL,
    name TEXT NOT NULL,
    amount INTEGER NOT NULL,
    day TEXT NOT NULL
  ) STRICT;
CREATE TABLE requests (
    id TEXT PRIMARY KEY,
    epoch TEXT NOT NULL,
    open INTEGER NOT NULL,
    content TEXT NOT NULL
  ) STRICT;
CREATE TABLE payments (
        position INTEGER PRIMARY KEY,
        epoch TEXT NOT NULL,
        at INTEGER NOT NULL,
        id TEXT NOT NULL,
        sale TEXT NOT NULL,
        method TEXT NOT NULL,
        refunds TEXT,
        amount INTEGER NOT NULL,
        rounding INTEGER NOT NULL,
        status TEXT NOT NULL,
        lost INTEGER NOT NULL DEFAULT 0,
        reason TEXT,
        shift TEXT NOT NULL,
        day TEXT NOT NULL
      ) STRICT;
CREATE TABLE settlements (
        position INTEGER PRIMARY KEY,
        epoch TEXT NOT NULL,
        clock INTEGER NOT NULL,
        hash TEXT NOT NULL,
        payment TEXT NOT NULL,
        status TEXT NOT NULL,
        lost INTEGER NOT NULL,
        reason TEXT,
        day TEXT NOT NULL
      ) STRICT;
CREATE TABLE losses (
        position INTEGER PRIMARY KEY,
        epoch TEXT NOT NULL,
        day TEXT NOT NULL,
        method TEXT NOT NULL,
        amount INTEGER NOT NULL
      ) STRICT;
CREATE TABLE providers (id TEXT PRIMARY KEY, provider TEXT NOT NULL) STRICT;
CREATE TABLE revoked_wallets (
    provider TEXT NOT NULL,
    wallet TEXT NOT NULL,
    PRIMARY KEY (provider, wallet)
  ) STRICT, WITHOUT ROWID;
CREATE TABLE proofs (
    hash TEXT PRIMARY KEY,
    payment TEXT NOT NULL,
    provider TEXT NOT NULL,
    wallet TEXT NOT NULL,
    counter INTEGER NOT NULL,
    link TEXT NOT NULL,
    guaranteed INTEGER NOT NULL
  ) STRICT;
CREATE TABLE declines (hash TEXT PRIMARY KEY, token TEXT NOT NULL, failure TEXT NOT NULL) STRICT;
CREATE TABLE stripe_attempts (id TEXT PRIMARY KEY, content TEXT NOT NULL) STRICT;
CREATE TABLE late_payments (
    position INTEGER PRIMARY KEY,
    epoch TEXT NOT NULL,
    at INTEGER NOT NULL,
    id TEXT NOT NULL UNIQUE,
    amount INTEGER NOT NULL,
    reference TEXT NOT NULL,
    refunded INTEGER NOT NULL DEFAULT 0
  ) STRICT;
CREATE TABLE stripe_watched_refunds (
    id TEXT PRIMARY KEY,
    entry TEXT NOT NULL,
    paid_at INTEGER NOT NULL,
    due_at INTEGER NOT NULL
  ) STRICT;
CREATE TABLE gift_cards (code TEXT PRIMARY KEY, token TEXT NOT NULL, expected INTEGER NOT NULL) STRICT;
CREATE TABLE gift_card_movements (
    position INTEGER PRIMARY KEY,
    at INTEGER NOT NULL,
    code TEXT NOT NULL,
    amount INTEGER NOT NULL,
    sale TEXT NOT NULL
  ) STRICT;
CREATE TABLE sales (
    position INTEGER PRIMARY KEY,
    id TEXT NOT NULL,
    epoch TEXT NOT NULL,
    serial INTEGER NOT NULL,
    number TEXT NOT NULL,
    returns TEXT,
    at INTEGER NOT NULL,
    day TEXT NOT NULL,
    hour INTEGER NOT NULL,
    shift TEXT NOT NULL,
    staff TEXT,
    total INTEGER NOT NULL,
    tax INTEGER NOT NULL,
    tip INTEGER NOT NULL
  ) STRICT;
CREATE TABLE sale_lines (
    sale INTEGER NOT NULL REFERENCES sales,
    line TEXT NOT NULL,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    variant TEXT,
    category TEXT,
    thousandths INTEGER NOT NULL,
    discount INTEGER NOT NULL,
    tax INTEGER NOT NULL,
    total INTEGER NOT NULL,
    PRIMARY KEY (sale, line)
  ) STRICT, WITHOUT ROWID;
CREATE TABLE sale_taxes (
    sale INTEGER NOT NULL REFERENCES sales,
    name TEXT NOT NULL,
    percent TEXT NOT NULL,
    base INTEGER NOT NULL,
    amount INTEGER NOT NULL,
    PRIMARY KEY (sale, name, percent)
  ) STRICT, WITHOUT ROWID;
CREATE TABLE bank_codes (
    reference TEXT PRIMARY KEY,
    sale TEXT NOT NULL,
    amount INTEGER NOT NULL,
    payment TEXT UNIQUE,
    at INTEGER NOT NULL,
    day TEXT NOT NULL,
    -- Money that the shop holds and should not. Negative where it is still missing.
    difference INTEGER NOT NULL DEFAULT 0
  ) STRICT;
CREATE TABLE bank_matches (
    credit TEXT PRIMARY KEY,
    reference TEXT NOT NULL,
    amount INTEGER NOT NULL,
    day TEXT NOT NULL,
    by_hand INTEGER NOT NULL
  ) STRICT;
CREATE TABLE bank_allowances (
    reference TEXT NOT NULL,
    id TEXT NOT NULL,
    reason TEXT NOT NULL,
    amount INTEGER NOT NULL,
    PRIMARY KEY (reference, id)
  ) STRICT;
CREATE TABLE bank_credits (
    id TEXT PRIMARY KEY,
    day TEXT NOT NULL,
    amount INTEGER NOT NULL,
    reference TEXT,
    layout TEXT NOT NULL,
    mark TEXT NOT NULL,
    payer TEXT NOT NULL,
    text TEXT NOT NULL,
    set_aside INTEGER NOT NULL DEFAULT 0,
    -- Whether bank_matches has it, so that the few without a match can be found from an index.
    is_matched INTEGER NOT NULL
  ) STRICT;
CREATE TABLE customer_details (
    position INTEGER PRIMARY KEY,
    sale TEXT NOT NULL UNIQUE,
    at INTEGER NOT NULL,
    wallet TEXT NOT NULL,
    fields TEXT NOT NULL
  ) STRICT;
CREATE TABLE shifts (
    position INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    epoch TEXT NOT NULL,
    number TEXT NOT NULL,
    opened_at INTEGER NOT NULL,
    closing INTEGER,
    -- The business day on which it was closed.
    day TEXT
  ) STRICT;
CREATE TABLE cash_movements (
    position INTEGER PRIMARY KEY,
    epoch TEXT NOT NULL,
    at INTEGER NOT NULL,
    day TEXT NOT NULL,
    shift TEXT NOT NULL,
    kind TEXT NOT NULL,
    amount INTEGER NOT NULL,
    reason TEXT NOT NULL,
    staff TEXT
  ) STRICT;
CREATE TABLE no_sales (position INTEGER PRIMARY KEY, epoch TEXT NOT NULL) STRICT;
CREATE TABLE shared_records (
    kind TEXT NOT NULL,
    id TEXT NOT NULL,
    version INTEGER NOT NULL,
    epoch TEXT NOT NULL,
    body TEXT NOT NULL,
    is_sent INTEGER NOT NULL,
    PRIMARY KEY (kind, id)
  ) STRICT, WITHOUT ROWID;
CREATE TABLE noted_conflicts (id TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
INSERT INTO cash_movements VALUES (9, 'PFHBHHNUGP4P4EDQ', 1803891600000, '2027-03-01', 'YNK5TCYMIN2XKNWO', 'float', 5000, '', 'Owner');
INSERT INTO catalog_generation VALUES (0);
INSERT INTO catalog_records VALUES (1, 0, NULL, 'tax', 'VA2Q2DERG3YFQVKQ', 1, 'PFHBHHNUGP4P4EDQ', '{"name":"VAT","percent":"20","id":"VA2Q2DERG3YFQVKQ","usual":true}');
INSERT INTO catalog_records VALUES (2, 0, NULL, 'item', 'QTNJCJQXD4WQVUTO', 1, 'PFHBHHNUGP4P4EDQ', '{"name":"Coffee","unit":"each","taxes":null,"optionGroups":[],"variants":[{"name":"","price":"3.00","barcodes":["COFFEE"],"id":"XVI3DG263HMQY7AU"}],"id":"QTNJCJQXD4WQVUTO"}');
INSERT INTO catalog_records VALUES (3, 0, NULL, 'item', 'T3QDVQXDQZYXTVFE', 1, 'PFHBHHNUGP4P4EDQ', '{"name":"Beans","unit":"each","taxes":null,"optionGroups":[],"variants":[{"name":"","price":"12.00","barcodes":["BEANS"],"stock":{},"id":"NURID3WGDXEVAAHX"}],"id":"T3QDVQXDQZYXTVFE"}');
INSERT INTO coupon_uses VALUES ('TENPERCENT', 'YQULCFD4ITR6HWTN', '10% off', 120, '2027-03-01');
INSERT INTO coupons VALUES (6, 'TENPERCENT', '10% off', 'eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWNvdXBvbitqd3QifQ.eyJ2IjoxLCJuYW1lIjoiMTAlIG9mZiIsImJlbmVmaXQiOnsicGVyY2VudCI6IjEwIn0sInVzZXMiOjEsInN0YWNrcyI6ZmFsc2UsImlzcyI6Ik1MRERZR01QRjJQTkUyN0laQjRBIiwiaWF0IjoxODAzODkxNjAwLCJzaG9wIjoiU1VGRzZQUVNZRENMRDczSCIsInNob3BOYW1lIjoiQ29ybmVyIENhZsOpIiwiY29kZSI6IlRFTlBFUkNFTlQiLCJjdXJyZW5jeSI6IkVVUiJ9.BRgcyGX0Sn_dSgsX6g-iNSJcmPa0wmHOUJvjA7xEejIufv_c5ALD-aSIJuRBTKaNFLJWtLVJSsb5aw98bRSUMg', NULL);
INSERT INTO coupons VALUES (7, 'KEEPME', '10% off', 'eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWNvdXBvbitqd3QifQ.eyJ2IjoxLCJuYW1lIjoiMTAlIG9mZiIsImJlbmVmaXQiOnsicGVyY2VudCI6IjEwIn0sInVzZXMiOjEsInN0YWNrcyI6ZmFsc2UsImlzcyI6Ik1MRERZR01QRjJQTkUyN0laQjRBIiwiaWF0IjoxODAzODkxNjAwLCJzaG9wIjoiU1VGRzZQUVNZRENMRDczSCIsInNob3BOYW1lIjoiQ29ybmVyIENhZsOpIiwiY29kZSI6IktFRVBNRSIsImN1cnJlbmN5IjoiRVVSIn0.-geMBX4Zyey1FMbV8vCpLzdPS6apwSlzfEn5MllKul0hMzh4hw8JVou5h86VuURvWKCDfRLml0bul3yQOTZYhQ', NULL);
INSERT INTO customer_details VALUES (1, 'YQULCFD4ITR6HWTN', 1803891600000, '5YLZVNSVTZDL4JFZISEG', '{"name":"Customer","email":"customer@example.com"}');
INSERT INTO epochs VALUES ('PFHBHHNUGP4P4EDQ', 'MLDDYGMPF2PNE27IZB4A', '{"kty":"EC","crv":"P-256","x":"Cpk7UamiJ9c7i5h4AXLR31ko0mSJMD5qtgUbOyLjYPo","y":"cBrjU2vG_D51q_qWYU3PxDETmkh5d8EtZcuflNmtRtc"}', 'A', 1803891600000);
INSERT INTO gift_card_movements VALUES (11, 1803891600000, 'JPG9NRTCGG70', 2500, 'OPWS6XZCEL7R4MT2');
INSERT INTO gift_cards VALUES ('JPG9NRTCGG70', 'eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWdpZnQtY2FyZCtqd3QifQ.eyJ2IjoxLCJpc3MiOiJNTEREWUdNUEYyUE5FMjdJWkI0QSIsImlhdCI6MTgwMzg5MTYwMCwic2hvcCI6IlNVRkc2UFFTWURDTEQ3M0giLCJzaG9wTmFtZSI6IkNvcm5lciBDYWbDqSIsImNvZGUiOiJKUEc5TlJUQ0dHNzAiLCJjdXJyZW5jeSI6IkVVUiIsImFtb3VudCI6MjUwMH0.Cqpgzc-fZk5tBtBGYVTHZEkoDBzpRYN8vHKQCiE7dbX3GAPXcVgBxg6BbsyvYB1ycVqBFyGL-DhafYMB6bat0Q', 0);
INSERT INTO journal VALUES (1, 'PFHBHHNUGP4P4EDQ', 1, 1803891600000, 'setting', '{"clock":1,"body":{"name":"shop","value":{"name":"Corner Café","header":"","footer":"","currency":"EUR","locale":"en-GB","timeZone":"Europe/Berlin","dayEnd":"00:00","pricesIncludeTax":true,"taxRounding":"sale","cashStep":1,"tips":false,"cashierDiscount":"20"}}}', '', 'Gok6pxk-End2iZO5cGKVVsy34-lkAkIBN1QylANSTio', 'X4BRNo-s7kAehDFXgfkZKhn1QnRIAoRi4f2KNjzf9dVhbCLExbphW6jg4Im8U9aL_OJDk0dT69kjA4QekycTww');
INSERT INTO journal VALUES (2, 'PFHBHHNUGP4P4EDQ', 2, 1803891600000, 'staff', '{"clock":2,"body":{"name":"Owner","role":"owner","active":true,"id":"LKSXKEMVLZCJRWXH","newPin":true}}', 'Gok6pxk-End2iZO5cGKVVsy34-lkAkIBN1QylANSTio', 'Zh8PVGumiRZs9nTZ6q0oLDg_UuJni7FGH7_0g1-bOgM', '9QfhyhA9ZPU6a8P6WvpxNIX3nWQtOYcF35rPiFFqH_pBIGOdAunQz3Ml3dKTLUpUa3BIBNAuLyYvQRZK2FUsvQ');
INSERT INTO journal VALUES (3, 'PFHBHHNUGP4P4EDQ', 3, 1803891600000, 'staff', '{"clock":3,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"name":"Cashier","role":"cashier","active":true,"id":"RQZGPP5RSUAQNBCL","newPin":true}}', 'Zh8PVGumiRZs9nTZ6q0oLDg_UuJni7FGH7_0g1-bOgM', 'AWXE6i4d3Opdcz7VFZmx9wYaPimtj0WgfbwlvhL4_r0', 'F0Xj2DxxvR38QKo56kdeTlzHMHu5UC438mIHCMa7hHOL0f7m7gJYt6F813RqJiUgXUMFS0FdAv7c-5EpKkaAoQ');
INSERT INTO journal VALUES (4, 'PFHBHHNUGP4P4EDQ', 4, 1803891600000, 'stock', '{"clock":4,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"variant":"NURID3WGDXEVAAHX","reason":"count","thousandths":10000}}', 'AWXE6i4d3Opdcz7VFZmx9wYaPimtj0WgfbwlvhL4_r0', '0D_in5AkYzE1EsVWvEcslds5DsZFSQnsQlzEEzCxx1w', 'Fmlvdz7a_tu3CRawdrAsZ0XANno5xXjlDTYiX53zUgAe5K5vLIOTjd9dYNisN3a9KCEaBK46_34dTV0G95D0cg');
INSERT INTO journal VALUES (5, 'PFHBHHNUGP4P4EDQ', 5, 1803891600000, 'setting', '{"clock":5,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"name":"providers","value":[{"id":"LHFVRW2GLGZFMYJ3S255","name":"Town Pay","url":"https://provider.example"}]}}', '0D_in5AkYzE1EsVWvEcslds5DsZFSQnsQlzEEzCxx1w', 'whZDY-ecf36_OOSOaNApIoaohn_-Ur4f8_dyFutcUNE', 'cdEBBLIvjaCrVfWXyxDJjcJu6v_WCvkTU-buet9jZT2Y7yKPwHFEyS4dSYcnsQ240FNwnKpD83zajrkBSlIpjQ');
INSERT INTO journal VALUES (6, 'PFHBHHNUGP4P4EDQ', 6, 1803891600000, 'coupon', '{"clock":6,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"code":"TENPERCENT","name":"10% off","token":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWNvdXBvbitqd3QifQ.eyJ2IjoxLCJuYW1lIjoiMTAlIG9mZiIsImJlbmVmaXQiOnsicGVyY2VudCI6IjEwIn0sInVzZXMiOjEsInN0YWNrcyI6ZmFsc2UsImlzcyI6Ik1MRERZR01QRjJQTkUyN0laQjRBIiwiaWF0IjoxODAzODkxNjAwLCJzaG9wIjoiU1VGRzZQUVNZRENMRDczSCIsInNob3BOYW1lIjoiQ29ybmVyIENhZsOpIiwiY29kZSI6IlRFTlBFUkNFTlQiLCJjdXJyZW5jeSI6IkVVUiJ9.BRgcyGX0Sn_dSgsX6g-iNSJcmPa0wmHOUJvjA7xEejIufv_c5ALD-aSIJuRBTKaNFLJWtLVJSsb5aw98bRSUMg"}}', 'whZDY-ecf36_OOSOaNApIoaohn_-Ur4f8_dyFutcUNE', 'ChMKo8LJx6CfYqS3PXXk7ZvE8BMlmYuEl6kx96zIROo', '_YmEc8nkuHkB-T1ThVs9jBTibPvl4l5MMCSmBaP4Evn6H_ztIZRk1860KtM4t9nINw4gkspcBbMPjTR9ZDskpQ');
INSERT INTO journal VALUES (7, 'PFHBHHNUGP4P4EDQ', 7, 1803891600000, 'coupon', '{"clock":7,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"code":"KEEPME","name":"10% off","token":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWNvdXBvbitqd3QifQ.eyJ2IjoxLCJuYW1lIjoiMTAlIG9mZiIsImJlbmVmaXQiOnsicGVyY2VudCI6IjEwIn0sInVzZXMiOjEsInN0YWNrcyI6ZmFsc2UsImlzcyI6Ik1MRERZR01QRjJQTkUyN0laQjRBIiwiaWF0IjoxODAzODkxNjAwLCJzaG9wIjoiU1VGRzZQUVNZRENMRDczSCIsInNob3BOYW1lIjoiQ29ybmVyIENhZsOpIiwiY29kZSI6IktFRVBNRSIsImN1cnJlbmN5IjoiRVVSIn0.-geMBX4Zyey1FMbV8vCpLzdPS6apwSlzfEn5MllKul0hMzh4hw8JVou5h86VuURvWKCDfRLml0bul3yQOTZYhQ"}}', 'ChMKo8LJx6CfYqS3PXXk7ZvE8BMlmYuEl6kx96zIROo', 'Yfl0wlClMQIcPTfvqY82flnBOtv2hR1tD1g-OEoGUlA', '0zpFBJbCQlgLEAJf5pwNw_WGSbXdjG8uu-445C05N4IKGqjtYyXF-KeEDNvYjipvO-tE-daRAvHFcsB2bIpVTA');
INSERT INTO journal VALUES (8, 'PFHBHHNUGP4P4EDQ', 8, 1803891600000, 'shift-opened', '{"clock":8,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"id":"YNK5TCYMIN2XKNWO","number":"A-Z1"}}', 'Yfl0wlClMQIcPTfvqY82flnBOtv2hR1tD1g-OEoGUlA', 'MG8EguEBJImZlpex0meJH9To5a0rhr04y_uBXJHVmPI', 'hHHmDnj_awJrVNFPTV9KBUqZn4_1EnOdsJImXu1wSTtdr3AV5i7YwGA1asTksVq2ijV_0yrufEaKAyNXznSQPA');
INSERT INTO journal VALUES (9, 'PFHBHHNUGP4P4EDQ', 9, 1803891600000, 'cash-moved', '{"clock":9,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"kind":"float","amount":5000,"reason":"","shift":"YNK5TCYMIN2XKNWO","day":"2027-03-01"}}', 'MG8EguEBJImZlpex0meJH9To5a0rhr04y_uBXJHVmPI', 'yS0WvI6VxhUY3O_RD30K7yFx4Pwjaag8wtyGegE-4qg', 'SnjKnB5IutI4Fakm9kMezwwYG-Ejt7VSHXtrfqmpWY72-alg5zQGqFjZ1ta-BhypOko9M8E1fWB11zocmW5wHg');
INSERT INTO journal VALUES (10, 'PFHBHHNUGP4P4EDQ', 10, 1803891600000, 'payment', '{"clock":10,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"amount":3100,"status":"settled","rounding":0,"tendered":3100,"change":0,"id":"QZZNCS7RSUYBRLUE","sale":"OPWS6XZCEL7R4MT2","method":"cash","shift":"YNK5TCYMIN2XKNWO","day":"2027-03-01"}}', 'yS0WvI6VxhUY3O_RD30K7yFx4Pwjaag8wtyGegE-4qg', '_PbAnjxEGBqg9hehAf6Oqh-qWhPu1xqEE9BKenQJKe8', '0HyOjDVZwGNI7UxsqBf5crRWIuiuklCvJToaC2e92axGPQ6E1vgcFDJmZ6pLcDFiNUbjqRb053goHQ3GobY0yA');
INSERT INTO journal VALUES (11, 'PFHBHHNUGP4P4EDQ', 11, 1803891600000, 'gift-card', '{"clock":11,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"code":"JPG9NRTCGG70","amount":2500,"sale":"OPWS6XZCEL7R4MT2","token":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWdpZnQtY2FyZCtqd3QifQ.eyJ2IjoxLCJpc3MiOiJNTEREWUdNUEYyUE5FMjdJWkI0QSIsImlhdCI6MTgwMzg5MTYwMCwic2hvcCI6IlNVRkc2UFFTWURDTEQ3M0giLCJzaG9wTmFtZSI6IkNvcm5lciBDYWbDqSIsImNvZGUiOiJKUEc5TlJUQ0dHNzAiLCJjdXJyZW5jeSI6IkVVUiIsImFtb3VudCI6MjUwMH0.Cqpgzc-fZk5tBtBGYVTHZEkoDBzpRYN8vHKQCiE7dbX3GAPXcVgBxg6BbsyvYB1ycVqBFyGL-DhafYMB6bat0Q"}}', '_PbAnjxEGBqg9hehAf6Oqh-qWhPu1xqEE9BKenQJKe8', 'GK1RzaePn-FLwTJaMahhqOOn2LCUGlJafUOo1zPQMbw', 't1a-Rvtcjk-sVf67iMWgG_EBj_DlQKWRPyloW-_9L0bZS5-AwDOusqIiZ6b7ZyRAiCz2x_K4eXDGT0Xw2bTNrQ');
INSERT INTO journal VALUES (12, 'PFHBHHNUGP4P4EDQ', 12, 1803891600000, 'sale', '{"clock":12,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"EUYUMSNVVUXZIN5R","kind":"item","name":"Coffee","price":"3","quantity":"2","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":100}],"good":{"variant":"XVI3DG263HMQY7AU","item":"QTNJCJQXD4WQVUTO"},"amount":600,"lineDiscount":0,"saleDiscount":0,"tax":100,"total":600},{"id":"3QWL257HKYVMYPXA","price":"25.00","amount":2500,"quantity":"1","unit":"each","options":[],"taxes":[],"fullPrice":true,"kind":"gift-card","name":"Gift card","giftCard":"JPG9NRTCGG70","lineDiscount":0,"saleDiscount":0,"tax":0,"total":2500}],"subtotal":3100,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":100,"base":500}],"tax":100,"total":3100,"tip":0,"id":"OPWS6XZCEL7R4MT2","issued":["eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWdpZnQtY2FyZCtqd3QifQ.eyJ2IjoxLCJpc3MiOiJNTEREWUdNUEYyUE5FMjdJWkI0QSIsImlhdCI6MTgwMzg5MTYwMCwic2hvcCI6IlNVRkc2UFFTWURDTEQ3M0giLCJzaG9wTmFtZSI6IkNvcm5lciBDYWbDqSIsImNvZGUiOiJKUEc5TlJUQ0dHNzAiLCJjdXJyZW5jeSI6IkVVUiIsImFtb3VudCI6MjUwMH0.Cqpgzc-fZk5tBtBGYVTHZEkoDBzpRYN8vHKQCiE7dbX3GAPXcVgBxg6BbsyvYB1ycVqBFyGL-DhafYMB6bat0Q"],"shift":"YNK5TCYMIN2XKNWO","day":"2027-03-01","hour":10,"serial":1,"number":"A-1","shop":{"name":"Corner Café","header":"","footer":""}}}', 'GK1RzaePn-FLwTJaMahhqOOn2LCUGlJafUOo1zPQMbw', 'eeY5wx7Ky_n_Btvl23EjRWCIZ7Z7S_z1YXOWULSzlB0', 'jHB09BnF2lAWD8tCGZWloLw4nVtzJaJyeecTaD2aiuXPRIFCSyUA3K1OD7UdTZF_IEXIGqRB883nFEEX14gpbQ');
INSERT INTO journal VALUES (13, 'PFHBHHNUGP4P4EDQ', 13, 1803891600000, 'proof', '{"clock":13,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"payment":"APJ46EKDYWY45TJO","provider":"LHFVRW2GLGZFMYJ3S255","wallet":"5YLZVNSVTZDL4JFZISEG","link":{"hash":"vztc1E4fPqdTChUTYSkx2ltxo2pjLchmhQoWS_3cSnA","counter":1,"amount":1080,"offline":false,"spent":0},"tokens":{"proof":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLXByb29mK2p3dCJ9.eyJ2IjoxLCJpc3MiOiI1WUxaVk5TVlRaREw0SkZaSVNFRyIsImlhdCI6MTgwMzg5MTYwMCwiYW1vdW50IjoxMDgwLCJjdXJyZW5jeSI6IkVVUiIsImF1ZCI6Ik1MRERZR01QRjJQTkUyN0laQjRBIiwib2ZmbGluZSI6ZmFsc2UsImNvdW50ZXIiOjEsInNwZW50IjowLCJyZXF1ZXN0IjoiQVBKNDZFS0RZV1k0NVRKTyIsInJldmlzaW9uIjoiRGZxOVVKTU5Bc3VDNGlPc1hMMDBpSFU0NF96TUlXbUxxYzF4Yy10d2l0RSJ9.jA8mzXL1sy5-KPoxuADiaVS-KyyISwtLZlcHIsXogv3-4qbntcCTlCtxepp4CFnpEJjuLSde9deYLEN5CFxitA","certificate":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWNlcnRpZmljYXRlK2p3dCIsImtpZCI6IjAifQ.eyJ2IjoxLCJpc3MiOiJMSEZWUlcyR0xHWkZNWUozUzI1NSIsImlhdCI6MTgwMzg5MTYwMCwic3ViIjoiNVlMWlZOU1ZUWkRMNEpGWklTRUciLCJleHAiOjE4MDY0ODM2MDAsImNuZiI6eyJqd2siOnsia3R5IjoiRUMiLCJjcnYiOiJQLTI1NiIsIngiOiJSdGQ3NjNGYmhMcGZiRkd5OVJXVzVvd2FDU29oUEdGNWVVeVRlWE9KaFo0IiwieSI6IkVOcXR5QnRfOVZFWDRqMTk3bEJzdklIaE5KUUNqN09KMXNZa1ZlaGNXRmsifX0sInJvbGUiOiJ3YWxsZXQiLCJjdXJyZW5jeSI6IkVVUiIsImxpbWl0Ijo1MDAwLCJjZWlsaW5nIjoxMDAwMH0.bomxmPhWxF7BRAlTDV82-bBd5lfexv32Vsq5LhlwazPzYA4cI4nBHH2O7VsD66qJ7GZ95tzRI1jOoVDVZFluvQ","guarantee":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWd1YXJhbnRlZStqd3QiLCJraWQiOiIwIn0.eyJ2IjoxLCJpc3MiOiJMSEZWUlcyR0xHWkZNWUozUzI1NSIsImlhdCI6MTgwMzg5MTYwMCwiYW1vdW50IjoxMDgwLCJjdXJyZW5jeSI6IkVVUiIsImF1ZCI6Ik1MRERZR01QRjJQTkUyN0laQjRBIiwicHJvb2YiOiJ2enRjMUU0ZlBxZFRDaFVUWVNreDJsdHhvMnBqTGNobWhRb1dTXzNjU25BIn0.ZRurPqupviC4UaQVieNvfYMG5-EFG38MdwiBhHGwbbkRoSTyXAO7eBFwk7jJ4U6F8GsbFAOrydHiX3UP0CWfDg"}}}', 'eeY5wx7Ky_n_Btvl23EjRWCIZ7Z7S_z1YXOWULSzlB0', 'bCnUGDi8c0SP5wpKJqyHyxogviJvwZAQ3j7Omb4Nr1U', 'e_HDxynQUKW2fe61H3os2F8K-MbUIfbKs8rouPKbWbmH3m9YFvm9R2m3zzlB22i9zVQ2sptU0YQ6_rXMB1mgCQ');
INSERT INTO journal VALUES (14, 'PFHBHHNUGP4P4EDQ', 14, 1803891600000, 'payment', '{"clock":14,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"amount":1080,"status":"waiting","details":{"proof":"vztc1E4fPqdTChUTYSkx2ltxo2pjLchmhQoWS_3cSnA","provider":"LHFVRW2GLGZFMYJ3S255"},"id":"APJ46EKDYWY45TJO","sale":"YQULCFD4ITR6HWTN","method":"countersign-wallet","shift":"YNK5TCYMIN2XKNWO","day":"2027-03-01"}}', 'bCnUGDi8c0SP5wpKJqyHyxogviJvwZAQ3j7Omb4Nr1U', 'qRdXZNcpW9LvojRgvEMEDaWSKgoiE1KB6l14i-n9TcA', 'ZIolMTWzX0RB7RCvMWImgkeJaXKdsMKjZ5gq0gKhAzRI9IYfjAjMpIEy5MOA_CoGhfMS2QHEEodi3KYzRuj6pw');
INSERT INTO journal VALUES (15, 'PFHBHHNUGP4P4EDQ', 15, 1803891600000, 'sale', '{"clock":15,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"OP3XVNFFICSZX5DN","kind":"item","name":"Beans","price":"12","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":180}],"good":{"variant":"NURID3WGDXEVAAHX","item":"T3QDVQXDQZYXTVFE"},"amount":1200,"lineDiscount":0,"saleDiscount":120,"tax":180,"total":1080}],"subtotal":1200,"discounts":[{"kind":"coupon","label":"10% off","coupon":"TENPERCENT","amount":120}],"taxes":[{"name":"VAT","percent":"20","amount":180,"base":900}],"tax":180,"total":1080,"tip":0,"id":"YQULCFD4ITR6HWTN","issued":[],"shift":"YNK5TCYMIN2XKNWO","day":"2027-03-01","hour":10,"serial":2,"number":"A-2","shop":{"name":"Corner Café","header":"","footer":""}}}', 'qRdXZNcpW9LvojRgvEMEDaWSKgoiE1KB6l14i-n9TcA', 'D32LRZqivexdyvg12YG9NnME3y6O6G6L1KoDpvOO6aU', '8MxwxaKdexH2QZ2X7nP3QFfZzpIOhqpuSFJV25z7ULW_VMJeHJT3PvvsUVCjw-MRBSZYTrhhfQ9JZ8FvkgcW9A');
INSERT INTO journal VALUES (16, 'PFHBHHNUGP4P4EDQ', 16, 1803891600000, 'payment', '{"clock":16,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"amount":-300,"status":"settled","rounding":0,"id":"RYDIMG33DZHAUOBF","sale":"VAZL6CFUAED3NRJ3","method":"cash","refunds":"QZZNCS7RSUYBRLUE","shift":"YNK5TCYMIN2XKNWO","day":"2027-03-01"}}', 'D32LRZqivexdyvg12YG9NnME3y6O6G6L1KoDpvOO6aU', '4u1DMkRhMhE26wApcLed-iK6LkRtZgsP7rD95unl2P4', 'yBr2DB4oFnK5QjMd4hAPxAMyL5ySJyzEEZSLzZOxcCORocKcZlac-LPuISgFxNXQLWWROoDFVfM6poDVEK9vQg');
INSERT INTO journal VALUES (17, 'PFHBHHNUGP4P4EDQ', 17, 1803891600000, 'sale', '{"clock":17,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"EUYUMSNVVUXZIN5R","kind":"item","name":"Coffee","price":"3","quantity":"-1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":-50}],"good":{"variant":"XVI3DG263HMQY7AU","item":"QTNJCJQXD4WQVUTO"},"amount":-300,"lineDiscount":0,"saleDiscount":0,"tax":-50,"total":-300,"restocked":true}],"tip":0,"subtotal":-300,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":-50,"base":-250}],"tax":-50,"total":-300,"id":"VAZL6CFUAED3NRJ3","returns":{"id":"OPWS6XZCEL7R4MT2","number":"A-1"},"issued":[],"shift":"YNK5TCYMIN2XKNWO","day":"2027-03-01","hour":10,"serial":3,"number":"A-3","shop":{"name":"Corner Café","header":"","footer":""}}}', '4u1DMkRhMhE26wApcLed-iK6LkRtZgsP7rD95unl2P4', 'QL4fpEJWVrWncGC4FqNXkRo_ovfZWaGmCBvw3mel0Cw', 'VZe503KBr3gjfTeM35GVgOoeY16omeE17n1YvePXMvSiwfohdXoKI21OVKoUdpYRj9rp2vCbHOCYHYGEuf09kw');
INSERT INTO journal VALUES (18, 'PFHBHHNUGP4P4EDQ', 18, 1803891600000, 'payment', '{"clock":18,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"amount":2000,"status":"settled","rounding":0,"tendered":2000,"change":0,"id":"7OVPEOL2X3ADT7CR","sale":"DUPFKR67B7LKNL5T","method":"cash","shift":"YNK5TCYMIN2XKNWO","day":"2027-03-01"}}', 'QL4fpEJWVrWncGC4FqNXkRo_ovfZWaGmCBvw3mel0Cw', 'p7PuVpAI0ALA63U9JWZwGyqFdxm2acRnX_7muDdrTmU', 'p46T3HcPuZNlZ5TUih1m1383cXFN62sfWHZ2D0seM2npOC9Rht085_EbVtMfIVz2nXMy9pKsFipWQfpn_Mfsxw');
INSERT INTO journal VALUES (19, 'PFHBHHNUGP4P4EDQ', 19, 1803891600000, 'sale', '{"clock":19,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"FDM57KVE545SPHY5","price":"20.00","amount":2000,"quantity":"1","unit":"each","options":[],"taxes":[],"fullPrice":true,"kind":"top-up","name":"Wallet top-up","topUp":{"provider":"LHFVRW2GLGZFMYJ3S255","wallet":"5YLZVNSVTZDL4JFZISEG"},"lineDiscount":0,"saleDiscount":0,"tax":0,"total":2000}],"subtotal":2000,"discounts":[],"taxes":[],"tax":0,"total":2000,"tip":0,"id":"DUPFKR67B7LKNL5T","issued":["eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLXRvcC11cCtqd3QifQ.eyJ2IjoxLCJpc3MiOiJNTEREWUdNUEYyUE5FMjdJWkI0QSIsImlhdCI6MTgwMzg5MTYwMCwiYW1vdW50IjoyMDAwLCJjdXJyZW5jeSI6IkVVUiIsImF1ZCI6IkxIRlZSVzJHTEdaRk1ZSjNTMjU1IiwianRpIjoiT05LUENXTjM2U09RSjM3NyIsIndhbGxldCI6IjVZTFpWTlNWVFpETDRKRlpJU0VHIn0.ps6Da5M9HiKitpo55x8Qfgc5HAKclMnYP8ru0C7GpOLFFX9VRqyDX3-IjV6PRysQBYd6fBGJVHYMgeh6YROmNQ"],"shift":"YNK5TCYMIN2XKNWO","day":"2027-03-01","hour":10,"serial":4,"number":"A-4","shop":{"name":"Corner Café","header":"","footer":""}}}', 'p7PuVpAI0ALA63U9JWZwGyqFdxm2acRnX_7muDdrTmU', 'XWCquJOnVntLD8PxZI9uSDN4JsNx13K8dvm0YshHDfQ', 'Y1knn9YFVjvbdqBTSGT7uUTy-dcSR-0H93x1kJEQsYwqUr1LpACP_UaoJVBPhI-9arO4ORhujUIO14kh80Tgxw');
INSERT INTO journal VALUES (20, 'PFHBHHNUGP4P4EDQ', 20, 1803891600000, 'settlement', '{"clock":20,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"payment":"APJ46EKDYWY45TJO","status":"settled","evidence":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLXBvc3RiYWNrK2p3dCIsImtpZCI6IjEifQ.eyJ2IjoxLCJpc3MiOiJMSEZWUlcyR0xHWkZNWUozUzI1NSIsImlhdCI6MTgwMzg5MTYwMCwiYW1vdW50IjoxMDgwLCJjdXJyZW5jeSI6IkVVUiIsImF1ZCI6Ik1MRERZR01QRjJQTkUyN0laQjRBIiwicHJvb2YiOiJ2enRjMUU0ZlBxZFRDaFVUWVNreDJsdHhvMnBqTGNobWhRb1dTXzNjU25BIiwicHJvZHVjdERhdGEiOiJZUVVMQ0ZENElUUjZIV1ROIn0.twiR_PfGwYQfQI-rVJCPNDBT3qxpGXX8ilsvzNtxehykGcWsCSb8JNf9_Cx4kqtckN8j44D4qR2lu95tEBFlJg","day":"2027-03-01"}}', 'XWCquJOnVntLD8PxZI9uSDN4JsNx13K8dvm0YshHDfQ', '1C4Ubv0iaxsrTSNcPxEc9GfTPdTTVIQv9S7K0Nhd_oM', '_W4hIQngKEWdgSOw0fbhpMWP8zxJVO2qeyri1FktRIQ_AWxFYIpFaZDWpC-aw01vXzLbNj8xLaipqqOSwmCaHA');
INSERT INTO journal VALUES (21, 'PFHBHHNUGP4P4EDQ', 21, 1803891600000, 'shift-closed', '{"clock":21,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"id":"YNK5TCYMIN2XKNWO","number":"A-Z1","shop":"Corner Café","currency":"EUR","openedAt":1803891600000,"openedBy":"Owner","madeAt":1803891600000,"receipts":{"first":"A-1","last":"A-4"},"sales":{"count":3,"net":1400,"tax":280,"total":1680},"returns":{"count":1,"net":-250,"tax":-50,"total":-300},"discounts":120,"net":1150,"tax":230,"giftCards":2500,"topUps":2000,"tips":0,"rounding":0,"unfinished":0,"taken":5880,"taxes":[{"name":"VAT","percent":"20","base":1150,"amount":230}],"methods":[{"method":"cash","count":2,"received":5100,"refunded":-300,"total":4800},{"method":"countersign-wallet","count":1,"received":1080,"refunded":0,"total":1080}],"voids":{"count":0,"total":0},"chargebacks":{"count":0,"total":0},"unsettled":[],"drawer":{"float":5000,"received":5100,"refunded":-300,"paidIn":0,"paidOut":0,"expected":9800},"movements":[{"at":1803891600000,"kind":"float","amount":5000,"reason":"","staff":"Owner"}],"noSales":0,"close":{"day":"2027-03-01","by":"Owner","counted":9800,"note":"","difference":0}}}', '1C4Ubv0iaxsrTSNcPxEc9GfTPdTTVIQv9S7K0Nhd_oM', 'je6CFGKc3dBla1v8oHB_5r7feAewivGMlVu3bID0f_8', 'khRNANWCo4wYsOatVSyqSXfGzV5S5zy5PSS4zZgpshZH0Y9gttQCRY7uOymsSpKr1fNEORv-rwzY6dkiPnHaKw');
INSERT INTO journal VALUES (22, 'PFHBHHNUGP4P4EDQ', 22, 1803891600000, 'proof', '{"clock":22,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"payment":"Y32FMTQUKRFH4MK6","provider":"LHFVRW2GLGZFMYJ3S255","wallet":"5YLZVNSVTZDL4JFZISEG","link":{"hash":"rbZLKFF6XQTE-LYee1djoFb2RgdsvKxEMnH1meuPlxo","counter":2,"amount":1200,"offline":true,"spent":1200,"prev":"vztc1E4fPqdTChUTYSkx2ltxo2pjLchmhQoWS_3cSnA"},"tokens":{"proof":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLXByb29mK2p3dCJ9.eyJ2IjoxLCJpc3MiOiI1WUxaVk5TVlRaREw0SkZaSVNFRyIsImlhdCI6MTgwMzg5MTYwMCwiYW1vdW50IjoxMjAwLCJjdXJyZW5jeSI6IkVVUiIsImF1ZCI6Ik1MRERZR01QRjJQTkUyN0laQjRBIiwib2ZmbGluZSI6dHJ1ZSwiY291bnRlciI6Miwic3BlbnQiOjEyMDAsInByZXYiOiJ2enRjMUU0ZlBxZFRDaFVUWVNreDJsdHhvMnBqTGNobWhRb1dTXzNjU25BIiwicmVxdWVzdCI6IlkzMkZNVFFVS1JGSDRNSzYiLCJyZXZpc2lvbiI6Ii1haTBJVTZQcGlEamVsYUE5VWRyb1YtMjh1WlJDendRQ0VjOTNaQzZmNjQifQ.VzEQWA_nuZydyRSqjdPQ5u5G9Q8f_uiiPjxFgKMafjfCiVp_mj2lKv3r9JDR3p4NOdMwXmO5DRFHmw9h1-2Eqw","certificate":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWNlcnRpZmljYXRlK2p3dCIsImtpZCI6IjEifQ.eyJ2IjoxLCJpc3MiOiJMSEZWUlcyR0xHWkZNWUozUzI1NSIsImlhdCI6MTgwMzg5MTYwMCwic3ViIjoiNVlMWlZOU1ZUWkRMNEpGWklTRUciLCJleHAiOjE4MDY0ODM2MDAsImNuZiI6eyJqd2siOnsia3R5IjoiRUMiLCJjcnYiOiJQLTI1NiIsIngiOiJSdGQ3NjNGYmhMcGZiRkd5OVJXVzVvd2FDU29oUEdGNWVVeVRlWE9KaFo0IiwieSI6IkVOcXR5QnRfOVZFWDRqMTk3bEJzdklIaE5KUUNqN09KMXNZa1ZlaGNXRmsifX0sInJvbGUiOiJ3YWxsZXQiLCJjdXJyZW5jeSI6IkVVUiIsImxpbWl0Ijo1MDAwLCJjZWlsaW5nIjoxMDAwMH0.aCokB8s0wkUspkrMqR1kxt_UIulQExICZfNY4eLlMqWLfOjcbxPC2r4OI8ffG9QZ4WwfssGPdzDNRStfkSOrZw"}}}', 'je6CFGKc3dBla1v8oHB_5r7feAewivGMlVu3bID0f_8', '-Wv-U6VsqRtp1xX_I0C3QrZcx9H0GltV2kNRy_b2vL4', 'ZZaS3ieMeI7yNCewfHkLWsliohWfH6IAazNYQNoNKG5DzbNTE7i9rjSTrY3rlhG1Nkg1LULo0BQ8OidnRjTqtg');
INSERT INTO journal VALUES (23, 'PFHBHHNUGP4P4EDQ', 23, 1803891600000, 'shift-opened', '{"clock":23,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"id":"YQQMF476Q6CJ2JXB","number":"A-Z2"}}', '-Wv-U6VsqRtp1xX_I0C3QrZcx9H0GltV2kNRy_b2vL4', 'dgJ8-fvI6Vl9wml1KM2JCALKjy43-nP4crohGegeccw', 'Y-LXVeTNZz-fUt6XWH-rz4wtnDrtFK6BwFwZfaukdtPy6DUjyjIYHRU9oPbdKiGKU_XxTa3YoOOcSlc4DeZEGA');
INSERT INTO journal VALUES (24, 'PFHBHHNUGP4P4EDQ', 24, 1803891600000, 'payment', '{"clock":24,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"amount":1200,"status":"waiting","details":{"proof":"rbZLKFF6XQTE-LYee1djoFb2RgdsvKxEMnH1meuPlxo","provider":"LHFVRW2GLGZFMYJ3S255"},"id":"Y32FMTQUKRFH4MK6","sale":"M3UMVSJVXW5OXYJ7","method":"countersign-wallet","shift":"YQQMF476Q6CJ2JXB","day":"2027-03-01"}}', 'dgJ8-fvI6Vl9wml1KM2JCALKjy43-nP4crohGegeccw', 'sdYf9wYhXrTZRdysnexRpCQWCy8FM1kGxSj8IRq55oE', 'h9pvMoIgc6MoEure5KnmxCn686tnZFVt0SM7F8_Xfgv1wk1IJ7MxnrTxxq1jG_AhWZfcFgfpq0S1wX3Vc3XB8A');
INSERT INTO journal VALUES (25, 'PFHBHHNUGP4P4EDQ', 25, 1803891600000, 'sale', '{"clock":25,"staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"body":{"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"WWGXMFSKFHSX7JK7","kind":"item","name":"Beans","price":"12","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":200}],"good":{"variant":"NURID3WGDXEVAAHX","item":"T3QDVQXDQZYXTVFE"},"amount":1200,"lineDiscount":0,"saleDiscount":0,"tax":200,"total":1200}],"subtotal":1200,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":200,"base":1000}],"tax":200,"total":1200,"tip":0,"id":"M3UMVSJVXW5OXYJ7","issued":[],"shift":"YQQMF476Q6CJ2JXB","day":"2027-03-01","hour":10,"serial":5,"number":"A-5","shop":{"name":"Corner Café","header":"","footer":""}}}', 'sdYf9wYhXrTZRdysnexRpCQWCy8FM1kGxSj8IRq55oE', 'eD4w50h3Tn0Vxk14sT344wc4ZC0L-txVXos0nny7dTU', 'Xck8zliHqKNwX28DKAZzu9Wl0o-F9LJCqUnd529ls2BvWWh4Y3t-1Y_ZL12LDTYC4vf9fQS1aRMTQkHRlLKvFw');
INSERT INTO last_words VALUES ('shift YNK5TCYMIN2XKNWO', 21, 'je6CFGKc3dBla1v8oHB_5r7feAewivGMlVu3bID0f_8');
INSERT INTO operations VALUES (1, '62cd833a-1a32-47e2-85fe-5e026156278d', 'O_1Pdt3qn24C1_nAwc7rsAx9-eAxATqvxXjElb3B8nU', 'null');
INSERT INTO operations VALUES (2, 'f001ce48-a746-4a89-bbfe-394a35299384', 'uFDl72lhe5d9RLUn-U8D67rqB7oKtq0TfwhL7D9uxc8', '{"name":"Cashier","role":"cashier","active":true,"id":"RQZGPP5RSUAQNBCL"}');
INSERT INTO operations VALUES (3, 'cbfbdca1-92ce-467c-9e9a-02a1dd5381ce', 'dIkbSCDWcB4IH0aDdFXskHv8N9fCYdyu353vTnB-Mtk', '{"id":"QTNJCJQXD4WQVUTO","variants":["XVI3DG263HMQY7AU"]}');
INSERT INTO operations VALUES (4, 'f721da8e-3816-46ff-9e5b-74db5da9c5a5', 'j29zEhMfg9Dp_rgOS7GCx6rJTzgSbhOg7DVqbE-sJ4I', '{"id":"T3QDVQXDQZYXTVFE","variants":["NURID3WGDXEVAAHX"]}');
INSERT INTO operations VALUES (5, '665439c0-13e1-4ea3-a086-5f3cbf71d563', 'U0hAPBJ7ycLYIByPXfIWoXrGjANCxLNmHCXWtwBGWC8', '[{"name":"10% off","benefit":{"percent":"10"},"uses":1,"stacks":false,"iss":"MLDDYGMPF2PNE27IZB4A","iat":1803891600,"shop":"SUFG6PQSYDCLD73H","shopName":"Corner Café","code":"TENPERCENT","currency":"EUR","qr":"CS1FPCUEAIFDAOMQZPUJJ752SQLC7VA7IRVEJOJR5VUYJQ44UE34MB3YRD2GIXH57644QBMH6NERATOIQKMU2GRJMSWWS2USSWG7FVQ67DNCSKDEI5L7I2TIUCVAADCP7S2DCRWUBPHHFMBB6H2XC4EJOX3A24BSBPYXENJS62GHGMTQIUCYXANRQWS2AGOIUDISEKBZ2XGNYLBAGA45HROZY3CN3WADLRL4B23I436CGYC3J7ATSMHM6BFUK7A44PVBNYA24TW6UF4CDENLIAA","standing":"valid","used":0}]');
INSERT INTO operations VALUES (6, 'd56af916-542c-49e3-a5ca-879405be2d66', 'Lfe8FmXobnkxPx5uGDb43m8h45syE_KBIp92iN_kd7A', '[{"name":"10% off","benefit":{"percent":"10"},"uses":1,"stacks":false,"iss":"MLDDYGMPF2PNE27IZB4A","iat":1803891600,"shop":"SUFG6PQSYDCLD73H","shopName":"Corner Café","code":"KEEPME","currency":"EUR","qr":"CS17MZFWAP2A6GAK7QZZHWLKFGG2XZPBKJPG5HUXJVJYEUXG7CJ7EZFSSV2LUQTGODYQ4HQSVULXGD45FNZIRXVRIEDPUJONF2G52LXZEBZGZMIKI5L7I2TIUCVAADCP7S2DCRWUBPHHFMBB6H2XC4EJOX3A24BSBPYXENJS62GHGMTQIUCYXANRQWS2AGOIUDISEKBZ2XGNYLBAGA45HROZY3CN3WADLRL4B23I436CGYC3J7ATSMHM6BFUK7PM5TVBXYHLRIMRFNAA","standing":"valid","used":0}]');
INSERT INTO operations VALUES (7, 'eb713462-3211-4c3b-888c-98aec1966a09', 'fCpLLksazZj_IPWKYCJqO71aBOpDtWAqLV_WG-HeiDs', 'null');
INSERT INTO operations VALUES (8, 'acdcc932-fc17-4c9e-877b-290bcb7239ca', 'J0bNbvKw6WPtleuKvsimIbTWwR09rekgrBjFQVw1QPk', '{"kind":"added","name":"Coffee","counter":{"order":{"id":"OPWS6XZCEL7R4MT2","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"EUYUMSNVVUXZIN5R","kind":"item","name":"Coffee","price":"3","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":50}],"good":{"variant":"XVI3DG263HMQY7AU","item":"QTNJCJQXD4WQVUTO"},"amount":300,"lineDiscount":0,"saleDiscount":0,"tax":50,"total":300}],"subtotal":300,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":50,"base":250}],"tax":50,"total":300,"tip":0,"askDetails":false,"payments":[],"due":300,"request":null},"finished":null}}');
INSERT INTO operations VALUES (9, 'fe1f3e62-cc58-46af-a15f-8a4bac04dc0d', 'J0bNbvKw6WPtleuKvsimIbTWwR09rekgrBjFQVw1QPk', '{"kind":"added","name":"Coffee","counter":{"order":{"id":"OPWS6XZCEL7R4MT2","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"EUYUMSNVVUXZIN5R","kind":"item","name":"Coffee","price":"3","quantity":"2","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":100}],"good":{"variant":"XVI3DG263HMQY7AU","item":"QTNJCJQXD4WQVUTO"},"amount":600,"lineDiscount":0,"saleDiscount":0,"tax":100,"total":600}],"subtotal":600,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":100,"base":500}],"tax":100,"total":600,"tip":0,"askDetails":false,"payments":[],"due":600,"request":null},"finished":null}}');
INSERT INTO operations VALUES (10, '636e5e65-0183-4c1c-b13b-604a041ea66c', 'Ss8sAJYooTOy4nwqTgRUFNvg7qZOn4azN6F6I7pqDqg', '{"order":{"id":"OPWS6XZCEL7R4MT2","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"EUYUMSNVVUXZIN5R","kind":"item","name":"Coffee","price":"3","quantity":"2","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":100}],"good":{"variant":"XVI3DG263HMQY7AU","item":"QTNJCJQXD4WQVUTO"},"amount":600,"lineDiscount":0,"saleDiscount":0,"tax":100,"total":600},{"id":"3QWL257HKYVMYPXA","price":"25.00","amount":2500,"quantity":"1","unit":"each","options":[],"taxes":[],"fullPrice":true,"kind":"gift-card","name":"Gift card","giftCard":"JPG9NRTCGG70","lineDiscount":0,"saleDiscount":0,"tax":0,"total":2500}],"subtotal":3100,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":100,"base":500}],"tax":100,"total":3100,"tip":0,"askDetails":false,"payments":[],"due":3100,"request":null},"finished":null}');
INSERT INTO operations VALUES (11, '8781555c-3c2a-420f-b895-24af6a0637a5', 'CS4tOArHh4WyKkizvu1HV0TfOvuUcgtlkYfXoN_17ao', '{"order":{"id":"OPWS6XZCEL7R4MT2","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"EUYUMSNVVUXZIN5R","kind":"item","name":"Coffee","price":"3","quantity":"2","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":100}],"good":{"variant":"XVI3DG263HMQY7AU","item":"QTNJCJQXD4WQVUTO"},"amount":600,"lineDiscount":0,"saleDiscount":0,"tax":100,"total":600},{"id":"3QWL257HKYVMYPXA","price":"25.00","amount":2500,"quantity":"1","unit":"each","options":[],"taxes":[],"fullPrice":true,"kind":"gift-card","name":"Gift card","giftCard":"JPG9NRTCGG70","lineDiscount":0,"saleDiscount":0,"tax":0,"total":2500}],"subtotal":3100,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":100,"base":500}],"tax":100,"total":3100,"tip":0,"askDetails":false,"payments":[],"due":3100,"request":{"id":"QZZNCS7RSUYBRLUE","revision":1,"expiresAt":1803892500000,"link":"https://provider.example/wallet/#CS1TXXXAAU3K4A3N3XRLNOPBD3BTS7KSGE46E4NFINZM5HTBW6LMUQ6XHLKMPUJRMUYOQPKXRB2WZ7P6ROS74TK54DQADN7AOAJPO4TCEMNIBJFRXRL5F4QJFXWLJQSN6UZO7WMWMVZRNMYGYDFTV5RLBNUWRYALCZGVTSRESVSXTVHARA5T4DP7Z4VER3PFPLB6BWXSWQBFAS534BZJLMK3V65N2BDAGAG4BN5SDLIUBINAQ3NAFDQUIWICBHIYYZSP7LKBQX4LGZAXWTV5TDFMUHDTCIGDYTJQEH55BXPNFN5HCPC64NQIY27GMWBKWFGALSMPIBLOYXJSOFB2XTKL3BNU5ENSAEA3FAJSNUOVNVJENLQPSGARFUFLY6X23VUQH2NIJ63AMNNCAWV6B2YDJMFK5PJZH3LJ33RHOTCWNMTFCL7IBQ2T4SYHEVPSIWCJSUUF4L6MCLKQNIIAIJTTMXNXB7NOJVOOKZWERL4AS7MTZIA7VBRTSRWH7MUZVNIFGOUUXSKNAWNEQY6VFLACAEPCXFMYAN72DYVCIW3HAMX2JGSJ2TVETHB3SOCMXUDLXCQ2NJ2IRQMW27BWC7TWDFS7VRHC3PPLOPCHDICUQINSFUNEG4E7S2X7SAFOLLT4SQKFQOO7USISLJBX75QMKWQNIU3WEZ227N2CPEHGOYTGIVWYAXWHDR2XKA6COT5OWP7WB5S6CW7RJCK3DOSYXFQ2XDBR4XL6HNPGXOB3JRWKSEXGP4NEUWSEB6I7XSMTLNGSWFNHSFDP3EY6WACNUPXK5AXZHTVB3DX37QA","amount":3100,"methods":[{"id":"countersign-wallet","total":3100,"data":{"providers":[{"id":"LHFVRW2GLGZFMYJ3S255","url":"https://provider.example","currency":"EUR","key":0,"limit":5000,"relay":true}]}},{"id":"cash","total":3100},{"id":"card-terminal","total":3100},{"id":"gift-card","total":3100}],"reply":{}}},"finished":null,"dropped":[]}');
INSERT INTO operations VALUES (12, '8aa8405d-8e6d-4b60-8d7f-42a7d9413e6f', 'CpoQOxQEpj9jtDJA5nf4UNCi8OQlO-7QJRPrLUo2NFw', '{"order":{"id":"GTPBE3TYJGCECJBP","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[],"subtotal":0,"discounts":[],"taxes":[],"tax":0,"total":0,"tip":0,"askDetails":false,"payments":[],"due":0,"request":null},"finished":"OPWS6XZCEL7R4MT2"}');
INSERT INTO operations VALUES (13, '135556eb-61b2-40b7-b00f-5524aabde650', '4t_SKsBE2Cc74Y1J3dQ_swgi6mWVFKovBYGdvEbpD34', '{"kind":"added","name":"Beans","counter":{"order":{"id":"YQULCFD4ITR6HWTN","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"OP3XVNFFICSZX5DN","kind":"item","name":"Beans","price":"12","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":200}],"good":{"variant":"NURID3WGDXEVAAHX","item":"T3QDVQXDQZYXTVFE"},"amount":1200,"lineDiscount":0,"saleDiscount":0,"tax":200,"total":1200}],"subtotal":1200,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":200,"base":1000}],"tax":200,"total":1200,"tip":0,"askDetails":false,"payments":[],"due":1200,"request":null},"finished":null}}');
INSERT INTO operations VALUES (14, '855ce2fc-e208-4f3b-aeaf-9a0a40e3541f', 'lSjVK0V33NRPOsboB0i-sNlacFF6NpcSvP0KFOFlzfw', '{"kind":"coupon","name":"10% off","counter":{"order":{"id":"YQULCFD4ITR6HWTN","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"OP3XVNFFICSZX5DN","kind":"item","name":"Beans","price":"12","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":180}],"good":{"variant":"NURID3WGDXEVAAHX","item":"T3QDVQXDQZYXTVFE"},"amount":1200,"lineDiscount":0,"saleDiscount":120,"tax":180,"total":1080}],"subtotal":1200,"discounts":[{"kind":"coupon","label":"10% off","coupon":"TENPERCENT","amount":120}],"taxes":[{"name":"VAT","percent":"20","amount":180,"base":900}],"tax":180,"total":1080,"tip":0,"askDetails":false,"payments":[],"due":1080,"request":null},"finished":null}}');
INSERT INTO operations VALUES (15, '4b6ec6b3-3d9e-41cd-9fb1-5db659e33fe7', 'e6RsMj_JE9sBlucCANo28LiqQMQ58QPRfR2Y-QIYVZQ', '{"order":{"id":"YQULCFD4ITR6HWTN","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"OP3XVNFFICSZX5DN","kind":"item","name":"Beans","price":"12","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":180}],"good":{"variant":"NURID3WGDXEVAAHX","item":"T3QDVQXDQZYXTVFE"},"amount":1200,"lineDiscount":0,"saleDiscount":120,"tax":180,"total":1080}],"subtotal":1200,"discounts":[{"kind":"coupon","label":"10% off","coupon":"TENPERCENT","amount":120}],"taxes":[{"name":"VAT","percent":"20","amount":180,"base":900}],"tax":180,"total":1080,"tip":0,"askDetails":true,"payments":[],"due":1080,"request":null},"finished":null}');
INSERT INTO operations VALUES (16, 'd9b76b08-59dd-40c9-a9c2-0bb6460afe55', 'CS4tOArHh4WyKkizvu1HV0TfOvuUcgtlkYfXoN_17ao', '{"order":{"id":"YQULCFD4ITR6HWTN","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"OP3XVNFFICSZX5DN","kind":"item","name":"Beans","price":"12","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":180}],"good":{"variant":"NURID3WGDXEVAAHX","item":"T3QDVQXDQZYXTVFE"},"amount":1200,"lineDiscount":0,"saleDiscount":120,"tax":180,"total":1080}],"subtotal":1200,"discounts":[{"kind":"coupon","label":"10% off","coupon":"TENPERCENT","amount":120}],"taxes":[{"name":"VAT","percent":"20","amount":180,"base":900}],"tax":180,"total":1080,"tip":0,"askDetails":true,"payments":[],"due":1080,"request":{"id":"APJ46EKDYWY45TJO","revision":1,"expiresAt":1803892500000,"link":"https://provider.example/wallet/#CS1OBW4WAWBVA2ZXUFCAFURRD7B2BOZ3ZWBD3FLEV67IV6J3SD25TH7C7KQDPKZ2BAQXNXXAQE4ZRNRMFO5XI6H5MHVBCGZQ5I56LUYQIHQ45SA3XRL5F4QJFXWLJQSN6UZO7WMWMVZRNMYGYDFTV5RLBNUWRYALCZGVTSRESVSXTVHARA5T4DP7Z4VER3PFPLB6BWXSWQBFAS534BZJLMK3V6LN2BEAFAG4BLXDU3FBV3XAKIMC7UYBABADU3IIUVNMIEWFMHKUIH5JZ7IRN22BGUKIKBI3WYJAOOATZZ3H4OZ3KF7X4AQCQFKMEUZIZOKCQ7QURDG7BLRGQILAOJCXH3SFSUVZIGYOKQUTG4JU6UJYZKPCCICBYDJVWNT4N62AA2WL2XYSQFNKQBRSBHOG2WZFMXU5672WN6ZJLXRNE3BZYQFFC4KVKVMBKKWVCDAKPNFBPA7TAGWUDJNTXQ6IJ4APTCLBLR6XZM3COR6ETIROKUA3IURGZYRTZWN33SG6WEQXTSI4KQYOW5S3P7EPMSPSX5UW3H6D5ZRVJFCZ2UIVQRIHQCCGW7B3FONCCGITATJVGW3DXIHPAUR5BF4HSIWREVEEMNQZOKFSTYEZD3KBJAAM3SDVHHGXNTMLRRREOOIKACXGYW5TELE2PC2DZBOS22HZWKXXX4OWTCL46PBVFLDAS5LV6QGQOSPLCXXUJ2KSD3CP3ES5GHBGN2GQ4UVCHUUINYATMLW7XWL7AABGZDFI6XGE4MTPDKIOGQCS3GMHXCHDZW63APMU2VQL6ZKZBCRA37H55TFUOCF3Q7D5JDMQP7566SSGT775KUNCIJLOJCBPT7AA","amount":1080,"methods":[{"id":"countersign-wallet","total":1080,"data":{"providers":[{"id":"LHFVRW2GLGZFMYJ3S255","url":"https://provider.example","currency":"EUR","key":0,"limit":5000,"relay":true}]}},{"id":"cash","total":1080},{"id":"card-terminal","total":1080},{"id":"gift-card","total":1080}],"reply":{"coupons":["TENPERCENT"]}}},"finished":null,"dropped":[]}');
INSERT INTO operations VALUES (17, '48e7ce99-9b8a-4ce1-a1b0-c2b112343631', 'T3TSIMsKLgoojbVq-6GHU-xUWoVNDkur9cbqM8I6YNQ', '"VAZL6CFUAED3NRJ3"');
INSERT INTO operations VALUES (18, '529de76f-31e9-4562-9ab7-087142e4abcc', '4_UjetJg1nWL6nzcmzwfPwvor4BinJSZTukSI0MtC_c', '{"order":{"id":"DUPFKR67B7LKNL5T","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"FDM57KVE545SPHY5","price":"20.00","amount":2000,"quantity":"1","unit":"each","options":[],"taxes":[],"fullPrice":true,"kind":"top-up","name":"Wallet top-up","topUp":{"provider":"LHFVRW2GLGZFMYJ3S255","wallet":"5YLZVNSVTZDL4JFZISEG"},"lineDiscount":0,"saleDiscount":0,"tax":0,"total":2000}],"subtotal":2000,"discounts":[],"taxes":[],"tax":0,"total":2000,"tip":0,"askDetails":false,"payments":[],"due":2000,"request":null},"finished":null}');
INSERT INTO operations VALUES (19, '5b4b0be6-4995-4ef9-99b3-e68958bc46b2', 'CS4tOArHh4WyKkizvu1HV0TfOvuUcgtlkYfXoN_17ao', '{"order":{"id":"DUPFKR67B7LKNL5T","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"FDM57KVE545SPHY5","price":"20.00","amount":2000,"quantity":"1","unit":"each","options":[],"taxes":[],"fullPrice":true,"kind":"top-up","name":"Wallet top-up","topUp":{"provider":"LHFVRW2GLGZFMYJ3S255","wallet":"5YLZVNSVTZDL4JFZISEG"},"lineDiscount":0,"saleDiscount":0,"tax":0,"total":2000}],"subtotal":2000,"discounts":[],"taxes":[],"tax":0,"total":2000,"tip":0,"askDetails":false,"payments":[],"due":2000,"request":{"id":"7OVPEOL2X3ADT7CR","revision":1,"expiresAt":1803892500000,"link":"https://provider.example/wallet/#CS1JGVHMAR6X3E7DBR4O4NTVMBNRMETMB7GHVF4CWYIXOJKWXXZASOCPPSVEM7FAAA36ND6TJDIJH7ZOZQTEIP4Q7LPIH5DUXPZDZX3AY3XTXBM7XRL5F4QJFXWLJQSN6UZO7WMWMVZRNMYGYDFTV5RLBNUWRYALCZGVTSRESVSXTVHARA5T4DP7Z4VER3PFPLB6BWXSWQBFAS534BZJLMK3V65N2BDAFAA4BL7CCIMWRAPCURJ4CYCBIFIOBRZB6MDR2QIQUZP6ZAHXDV53AFOUFQUCJE3Y3NA5U4TTZ3L7OSBHRP55MCGGV6VJUCZRBQM2CN5PYO274YTCUDMWFBLNSRVURWAB4GZICMTMA2HKEC5GGVYLARBRQPOOP5NJNEBOSKZCPIGFJIT2RLXGVEKHZI7XS4P3V44T76GQS5TLGJMIO2QNBKHSWBZFL4SCQSNVFBPC5LAS2UIL6RDKPXBGMEBNU6EIUVW255IUFPRAFGJHSIBVKTGZHHHXVY3SIWXTO2QYDK2CF7WVCEQEMNNDPAJHES6PUPMHD2TY7Y7BIZXASCERM5S4Y3NN7GUHV22DFXHNYJLD3HNQMMVTYW2ADRCHWB7BQ6X6RWEKBJ52T6KLHZLHLSNMEACE7BPZ2Y2XUXG2N6I6GRVA2YFFDSFOXD3IJWMQ3TCEYNGQOXGO7U5FGPVZ5SO3GXRSWC2BE5MDXYKSTRRZ7XKNO5R5NAPHBHFMG2FT4PPUKOHVQLB6FQUJKM5A3KUYS3RILPUSDOJL76HYF6IMZU6SM6M24XQ","amount":2000,"methods":[{"id":"countersign-wallet","total":2000,"data":{"providers":[{"id":"LHFVRW2GLGZFMYJ3S255","url":"https://provider.example","currency":"EUR","key":0,"limit":5000,"relay":true}]}},{"id":"cash","total":2000},{"id":"card-terminal","total":2000},{"id":"gift-card","total":2000}],"reply":{}}},"finished":null,"dropped":[]}');
INSERT INTO operations VALUES (20, 'a9b04fe3-4cc7-4a1c-a086-3f9e8f8ad948', 'ppq7i9YLdRqqDCXvfPk59jjrUwR90uQFx9xZRvSUpPQ', '{"order":{"id":"YD4N3BKRKKDB5V2E","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[],"subtotal":0,"discounts":[],"taxes":[],"tax":0,"total":0,"tip":0,"askDetails":false,"payments":[],"due":0,"request":null},"finished":"DUPFKR67B7LKNL5T"}');
INSERT INTO operations VALUES (21, 'e0b52d86-0c19-4a27-a962-b3aac6358f47', 'o3WbLWbpqImhiUU6YfsSnbkkAggKN9U7bp1U68Ej-lQ', '{"id":"YNK5TCYMIN2XKNWO","number":"A-Z1","shop":"Corner Café","currency":"EUR","openedAt":1803891600000,"openedBy":"Owner","madeAt":1803891600000,"receipts":{"first":"A-1","last":"A-4"},"sales":{"count":3,"net":1400,"tax":280,"total":1680},"returns":{"count":1,"net":-250,"tax":-50,"total":-300},"discounts":120,"net":1150,"tax":230,"giftCards":2500,"topUps":2000,"tips":0,"rounding":0,"unfinished":0,"taken":5880,"taxes":[{"name":"VAT","percent":"20","base":1150,"amount":230}],"methods":[{"method":"cash","count":2,"received":5100,"refunded":-300,"total":4800},{"method":"countersign-wallet","count":1,"received":1080,"refunded":0,"total":1080}],"voids":{"count":0,"total":0},"chargebacks":{"count":0,"total":0},"unsettled":[],"drawer":{"float":5000,"received":5100,"refunded":-300,"paidIn":0,"paidOut":0,"expected":9800},"movements":[{"at":1803891600000,"kind":"float","amount":5000,"reason":"","staff":"Owner"}],"noSales":0,"close":{"day":"2027-03-01","by":"Owner","counted":9800,"note":"","difference":0}}');
INSERT INTO operations VALUES (22, '3a5739db-bc54-46ca-8199-007d932af3bc', '4t_SKsBE2Cc74Y1J3dQ_swgi6mWVFKovBYGdvEbpD34', '{"kind":"added","name":"Beans","counter":{"order":{"id":"M3UMVSJVXW5OXYJ7","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"WWGXMFSKFHSX7JK7","kind":"item","name":"Beans","price":"12","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":200}],"good":{"variant":"NURID3WGDXEVAAHX","item":"T3QDVQXDQZYXTVFE"},"amount":1200,"lineDiscount":0,"saleDiscount":0,"tax":200,"total":1200}],"subtotal":1200,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":200,"base":1000}],"tax":200,"total":1200,"tip":0,"askDetails":false,"payments":[],"due":1200,"request":null},"finished":null}}');
INSERT INTO operations VALUES (23, 'a278a0d9-a099-4d34-880c-e5e17cbae3cb', 'CS4tOArHh4WyKkizvu1HV0TfOvuUcgtlkYfXoN_17ao', '{"order":{"id":"M3UMVSJVXW5OXYJ7","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"WWGXMFSKFHSX7JK7","kind":"item","name":"Beans","price":"12","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":200}],"good":{"variant":"NURID3WGDXEVAAHX","item":"T3QDVQXDQZYXTVFE"},"amount":1200,"lineDiscount":0,"saleDiscount":0,"tax":200,"total":1200}],"subtotal":1200,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":200,"base":1000}],"tax":200,"total":1200,"tip":0,"askDetails":false,"payments":[],"due":1200,"request":{"id":"Y32FMTQUKRFH4MK6","revision":1,"expiresAt":1803892500000,"link":"https://provider.example/wallet/#CS1KPJC6ASI3HXQTR2GDSRG3W7IJOIU3XWDBOIJJZJZ3AQOCLVYU3YL7EYG4BGCV3C5O6NEM4V4WXNSLDDXZDZM2ZC6223ATNS5O6TZHOCMJQSGIXE5DC6X7IRTKRLJSUH5JVOX5RPAG57LLZQGA5PQF64W6FV7LHLVFNHMQ4FEIGVQPBDIR64HYELOOT5GDASBUCR42LGOYEZDLFNNBXGK3V65N2BDAFAA4BL5SC6MSQLAILUFBKEBIEFMQI3QNGKOIURBUXHUMIH3JZ6YROWTBXKCQRCJNXJW7T2JZHXTWV65BCPK7SEYK4NICNLYHLW5Q7RGBJXQXXPZQAESMSXFX7HFDJJDCAEFMKQE4G47NJ5NOHPZEFLC2LBC4MYX2WW2MAM5VRE3ILO5EZY2BFG4JIQV526LRPOXLGPKGNDD3GWESYQJBKN7YNMZFSVDFLBKFJGSV7U7TA2WZBIINJSDZISDJ4ZXQMRMC6ZRKY2VPU4NQANFIDGZMKOLRBWW3LN6K2TQLS7GB4L7CRJBAOIPAJGJYUK3MAMMIUZ2BQ5NO57KMGMQRSJ3GW6YJY6MQYFPHDUVK53FQIUJT6HGESMAUTQQTLRF7GVVXANFJC55UF2O5CX5XOIRWWXD2YEV2XSC4XJS3GS4ZUJJCRXJY2KGG4JDVT4V4YDZRBF7MIHVJWBIKQ76JIL45RO2Q3XP52SBVQOLOFF65FZSY4EH7FQRUUXETZYX7HBGNPQUL2XHWP4LJWWZNHXOK4NTZ7VP5SBOJBHWVNH27SUFQLOLIABO6XY","amount":1200,"methods":[{"id":"countersign-wallet","total":1200,"data":{"providers":[{"id":"LHFVRW2GLGZFMYJ3S255","url":"https://provider.example","currency":"EUR","key":1,"limit":5000,"relay":false}]}},{"id":"cash","total":1200},{"id":"card-terminal","total":1200},{"id":"gift-card","total":1200}],"reply":{}}},"finished":null,"dropped":[]}');
INSERT INTO operations VALUES (24, '6dc081a0-9b87-478a-ab6a-463eccd8ba53', '4t_SKsBE2Cc74Y1J3dQ_swgi6mWVFKovBYGdvEbpD34', '{"kind":"added","name":"Beans","counter":{"order":{"id":"2KOEDTNPGSG2WPI3","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"AP4GYVYL5Y4VX2CS","kind":"item","name":"Beans","price":"12","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":200}],"good":{"variant":"NURID3WGDXEVAAHX","item":"T3QDVQXDQZYXTVFE"},"amount":1200,"lineDiscount":0,"saleDiscount":0,"tax":200,"total":1200}],"subtotal":1200,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":200,"base":1000}],"tax":200,"total":1200,"tip":0,"askDetails":false,"payments":[],"due":1200,"request":null},"finished":null}}');
INSERT INTO operations VALUES (25, '03847449-f09d-4b26-ab79-1986b377c738', '17qpEXjUvW4jgX1-dD7TRTol0pz0yO4dRlfPL3bLAVg', '{"order":{"id":"IVDSDJTGI22CKHH5","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[],"subtotal":0,"discounts":[],"taxes":[],"tax":0,"total":0,"tip":0,"askDetails":false,"payments":[],"due":0,"request":null},"finished":null}');
INSERT INTO operations VALUES (26, '681eddbe-849d-4d9d-b7d3-a3d6cf529334', 'J0bNbvKw6WPtleuKvsimIbTWwR09rekgrBjFQVw1QPk', '{"kind":"added","name":"Coffee","counter":{"order":{"id":"N7FWNZ55BAP5WO5Z","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"27NPEZY4ZPG52LLD","kind":"item","name":"Coffee","price":"3","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":50}],"good":{"variant":"XVI3DG263HMQY7AU","item":"QTNJCJQXD4WQVUTO"},"amount":300,"lineDiscount":0,"saleDiscount":0,"tax":50,"total":300}],"subtotal":300,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":50,"base":250}],"tax":50,"total":300,"tip":0,"askDetails":false,"payments":[],"due":300,"request":null},"finished":null}}');
INSERT INTO operations VALUES (27, '02f312f7-af85-4974-820a-9b91744d1de2', 'CS4tOArHh4WyKkizvu1HV0TfOvuUcgtlkYfXoN_17ao', '{"order":{"id":"N7FWNZ55BAP5WO5Z","place":"counter","openedAt":1803891600000,"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale","lines":[{"id":"27NPEZY4ZPG52LLD","kind":"item","name":"Coffee","price":"3","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20","amount":50}],"good":{"variant":"XVI3DG263HMQY7AU","item":"QTNJCJQXD4WQVUTO"},"amount":300,"lineDiscount":0,"saleDiscount":0,"tax":50,"total":300}],"subtotal":300,"discounts":[],"taxes":[{"name":"VAT","percent":"20","amount":50,"base":250}],"tax":50,"total":300,"tip":0,"askDetails":false,"payments":[],"due":300,"request":{"id":"DPZVU4KPD4S2CXVC","revision":1,"expiresAt":1803892500000,"link":"https://provider.example/wallet/#CS1QE3R2AVN2GGKOMHN67DM3ZMSURIKT2DE4F6J463URZ5O5PRHHGRQDBK4HL7RMC32U643YZXMFUN2TAPC7CZCAM7QATT5PDKBPT4PSBL6W4UUUXE5DC6X7IRTKRLJSUH5JVOX5RPAG57LLZQGA5PQF64W6FV7LHLVFNHMQ4FEIGVQPBDIR64HYELOOT5GDASBUCR42LGOYEZDLFNNBXGK3F65N2BDAGEGN5SVOYFQKCAUG3FBRYAXMYSFPJRBI5P6CHCDDIYHXOQF3R3ONSKOSFRCESZOZNHJ3756M647625ZGE7F7O5Q5RRBOGUQLKDHAL2ZC5YV4NLZGJDLPK5SGTVZJAJAGAEKQEVNV6GMEIO7V3EHDA4VRFL367I2OII3TSPDKGQEQA4IIW3ONDF3SWTYYOF6XOWW4I2I355ZTMKSMFSAZEXX6MJTK5K4QKSDUWHIV72HZQFGYYOKI5GHTISY6EARVD2EYE2MGWEZHZZEWKQAKSHTEJH6HXBKJ63XVOBEK3XGB4W45AGBBF4J3WMRO5CCMON3PBQRZZSSILTRTWIM64VIA7GFENLUU55B7DUJKH3FJ62QFD2D3A2SQDH2SD7SLK5CGMUNO6SN4XONJ6TXRZVZE4INIJD5DZDCO2BYZI75KZS5G6DN5OI3VBRLYUMDWA5ZXVG2JWFXLUGNH3EFZX5GOZYT2LSIFA5IPPMDA4BECMGNX2JEBVBCNUYTG2D7C5QF46NJT4PINW47HYTMSBC7K6CGZEQ67DY62B2PT6KRIK224S426T7AK","amount":300,"methods":[{"id":"countersign-wallet","total":300,"data":{"providers":[{"id":"LHFVRW2GLGZFMYJ3S255","url":"https://provider.example","currency":"EUR","key":1,"limit":5000,"relay":false}]}},{"id":"cash","total":300},{"id":"card-terminal","total":300},{"id":"gift-card","total":300}],"reply":{}}},"finished":null,"dropped":[]}');
INSERT INTO orders VALUES ('2KOEDTNPGSG2WPI3', 'parked', '{"id":"2KOEDTNPGSG2WPI3","place":"parked","openedAt":1803891600000,"rules":{"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale"},"lines":[{"id":"AP4GYVYL5Y4VX2CS","kind":"item","name":"Beans","price":"12","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20"}],"good":{"variant":"NURID3WGDXEVAAHX","item":"T3QDVQXDQZYXTVFE"}}],"coupons":[],"tip":0,"name":"Table 4"}');
INSERT INTO orders VALUES ('N7FWNZ55BAP5WO5Z', 'counter', '{"id":"N7FWNZ55BAP5WO5Z","place":"counter","openedAt":1803891600000,"rules":{"currency":"EUR","pricesIncludeTax":true,"taxRounding":"sale"},"lines":[{"id":"27NPEZY4ZPG52LLD","kind":"item","name":"Coffee","price":"3","quantity":"1","unit":"each","options":[],"taxes":[{"name":"VAT","percent":"20"}],"good":{"variant":"XVI3DG263HMQY7AU","item":"QTNJCJQXD4WQVUTO"}}],"coupons":[],"tip":0,"request":"DPZVU4KPD4S2CXVC"}');
INSERT INTO outbox VALUES (5, 'LHFVRW2GLGZFMYJ3S255', 'claim', '{"kind":"claim","proof":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLXByb29mK2p3dCJ9.eyJ2IjoxLCJpc3MiOiI1WUxaVk5TVlRaREw0SkZaSVNFRyIsImlhdCI6MTgwMzg5MTYwMCwiYW1vdW50IjoxMjAwLCJjdXJyZW5jeSI6IkVVUiIsImF1ZCI6Ik1MRERZR01QRjJQTkUyN0laQjRBIiwib2ZmbGluZSI6dHJ1ZSwiY291bnRlciI6Miwic3BlbnQiOjEyMDAsInByZXYiOiJ2enRjMUU0ZlBxZFRDaFVUWVNreDJsdHhvMnBqTGNobWhRb1dTXzNjU25BIiwicmVxdWVzdCI6IlkzMkZNVFFVS1JGSDRNSzYiLCJyZXZpc2lvbiI6Ii1haTBJVTZQcGlEamVsYUE5VWRyb1YtMjh1WlJDendRQ0VjOTNaQzZmNjQifQ.VzEQWA_nuZydyRSqjdPQ5u5G9Q8f_uiiPjxFgKMafjfCiVp_mj2lKv3r9JDR3p4NOdMwXmO5DRFHmw9h1-2Eqw","certificate":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWNlcnRpZmljYXRlK2p3dCIsImtpZCI6IjEifQ.eyJ2IjoxLCJpc3MiOiJMSEZWUlcyR0xHWkZNWUozUzI1NSIsImlhdCI6MTgwMzg5MTYwMCwic3ViIjoiNVlMWlZOU1ZUWkRMNEpGWklTRUciLCJleHAiOjE4MDY0ODM2MDAsImNuZiI6eyJqd2siOnsia3R5IjoiRUMiLCJjcnYiOiJQLTI1NiIsIngiOiJSdGQ3NjNGYmhMcGZiRkd5OVJXVzVvd2FDU29oUEdGNWVVeVRlWE9KaFo0IiwieSI6IkVOcXR5QnRfOVZFWDRqMTk3bEJzdklIaE5KUUNqN09KMXNZa1ZlaGNXRmsifX0sInJvbGUiOiJ3YWxsZXQiLCJjdXJyZW5jeSI6IkVVUiIsImxpbWl0Ijo1MDAwLCJjZWlsaW5nIjoxMDAwMH0.aCokB8s0wkUspkrMqR1kxt_UIulQExICZfNY4eLlMqWLfOjcbxPC2r4OI8ffG9QZ4WwfssGPdzDNRStfkSOrZw","productData":"M3UMVSJVXW5OXYJ7"}', 'M3UMVSJVXW5OXYJ7', 1200, 1803891600000, 0, 0, NULL);
INSERT INTO payments VALUES (10, 'PFHBHHNUGP4P4EDQ', 1803891600000, 'QZZNCS7RSUYBRLUE', 'OPWS6XZCEL7R4MT2', 'cash', NULL, 3100, 0, 'settled', 0, NULL, 'YNK5TCYMIN2XKNWO', '2027-03-01');
INSERT INTO payments VALUES (14, 'PFHBHHNUGP4P4EDQ', 1803891600000, 'APJ46EKDYWY45TJO', 'YQULCFD4ITR6HWTN', 'countersign-wallet', NULL, 1080, 0, 'settled', 0, NULL, 'YNK5TCYMIN2XKNWO', '2027-03-01');
INSERT INTO payments VALUES (16, 'PFHBHHNUGP4P4EDQ', 1803891600000, 'RYDIMG33DZHAUOBF', 'VAZL6CFUAED3NRJ3', 'cash', 'QZZNCS7RSUYBRLUE', -300, 0, 'settled', 0, NULL, 'YNK5TCYMIN2XKNWO', '2027-03-01');
INSERT INTO payments VALUES (18, 'PFHBHHNUGP4P4EDQ', 1803891600000, '7OVPEOL2X3ADT7CR', 'DUPFKR67B7LKNL5T', 'cash', NULL, 2000, 0, 'settled', 0, NULL, 'YNK5TCYMIN2XKNWO', '2027-03-01');
INSERT INTO payments VALUES (24, 'PFHBHHNUGP4P4EDQ', 1803891600000, 'Y32FMTQUKRFH4MK6', 'M3UMVSJVXW5OXYJ7', 'countersign-wallet', NULL, 1200, 0, 'waiting', 0, NULL, 'YQQMF476Q6CJ2JXB', '2027-03-01');
INSERT INTO proofs VALUES ('vztc1E4fPqdTChUTYSkx2ltxo2pjLchmhQoWS_3cSnA', 'APJ46EKDYWY45TJO', 'LHFVRW2GLGZFMYJ3S255', '5YLZVNSVTZDL4JFZISEG', 1, '{"hash":"vztc1E4fPqdTChUTYSkx2ltxo2pjLchmhQoWS_3cSnA","counter":1,"amount":1080,"offline":false,"spent":0}', 1);
INSERT INTO proofs VALUES ('rbZLKFF6XQTE-LYee1djoFb2RgdsvKxEMnH1meuPlxo', 'Y32FMTQUKRFH4MK6', 'LHFVRW2GLGZFMYJ3S255', '5YLZVNSVTZDL4JFZISEG', 2, '{"hash":"rbZLKFF6XQTE-LYee1djoFb2RgdsvKxEMnH1meuPlxo","counter":2,"amount":1200,"offline":true,"spent":1200,"prev":"vztc1E4fPqdTChUTYSkx2ltxo2pjLchmhQoWS_3cSnA"}', 0);
INSERT INTO providers VALUES ('LHFVRW2GLGZFMYJ3S255', '{"noticesAfter":1,"revocationsAfter":0,"syncedAt":1803891600000,"id":"LHFVRW2GLGZFMYJ3S255","url":"https://provider.example","name":"Town Pay","currency":"EUR","ring":{"id":"LHFVRW2GLGZFMYJ3S255","keys":[{"jwk":{"kty":"EC","crv":"P-256","x":"e5Nze0pj2mDP8ZDOwA3w8ACjZwod7fEiYJOTs1JbP-o","y":"ZXxtU5EC84Zptl5d8k6yNoWb9UJ20YK8MFn7T6vBN3I"},"retiredAt":1803891600},{"jwk":{"kty":"EC","crv":"P-256","x":"eHdFdm0FJ-szkXht-lShos30jmaHztpqGHFRbtoOjgs","y":"RedxiPCcuJO9bPDqo8rWEfPmoPafEwSTvVQ4UNBdKVI"}}]},"certificate":"eyJhbGciOiJFUzI1NiIsInR5cCI6ImNzLWNlcnRpZmljYXRlK2p3dCIsImtpZCI6IjEifQ.eyJ2IjoxLCJpc3MiOiJMSEZWUlcyR0xHWkZNWUozUzI1NSIsImlhdCI6MTgwMzg5MTYwMCwic3ViIjoiTUxERFlHTVBGMlBORTI3SVpCNEEiLCJleHAiOjE4MDY0ODM2MDAsImNuZiI6eyJqd2siOnsia3R5IjoiRUMiLCJjcnYiOiJQLTI1NiIsIngiOiJDcGs3VWFtaUo5YzdpNWg0QVhMUjMxa28wbVNKTUQ1cXRnVWJPeUxqWVBvIiwieSI6ImNCcmpVMnZHX0Q1MXFfcVdZVTNQeERFVG1raDVkOEV0WmN1ZmxObXRSdGMifX0sInJvbGUiOiJ0aWxsIiwibmFtZSI6IkNvcm5lciBDYWbDqSIsInRvcFVwQ2FwIjo5OTA4MH0.XJ0YvX-iM1RWmVD9TV1-xeA3frXmBgdfAvuW8Wv1nXUrTshwpEGrB4Roj7h8EW50-mGCQaCjzSzOwTI1la0NzA","signedTime":1803891600}');
INSERT INTO requests VALUES ('QZZNCS7RSUYBRLUE', 'PFHBHHNUGP4P4EDQ', 0, '{"checkout":{"id":"QZZNCS7RSUYBRLUE","state":"closed","revision":1,"rounds":0,"expiresAt":1803892500000,"outcome":"paid","payment":"QZZNCS7RSUYBRLUE"},"order":"OPWS6XZCEL7R4MT2","unattended":false}');
INSERT INTO requests VALUES ('APJ46EKDYWY45TJO', 'PFHBHHNUGP4P4EDQ', 0, '{"checkout":{"id":"APJ46EKDYWY45TJO","state":"closed","revision":1,"rounds":0,"expiresAt":1803892500000,"outcome":"paid","payment":"APJ46EKDYWY45TJO"},"order":"YQULCFD4ITR6HWTN","unattended":false}');
INSERT INTO requests VALUES ('7OVPEOL2X3ADT7CR', 'PFHBHHNUGP4P4EDQ', 0, '{"checkout":{"id":"7OVPEOL2X3ADT7CR","state":"closed","revision":1,"rounds":0,"expiresAt":1803892500000,"outcome":"paid","payment":"7OVPEOL2X3ADT7CR"},"order":"DUPFKR67B7LKNL5T","unattended":false}');
INSERT INTO requests VALUES ('Y32FMTQUKRFH4MK6', 'PFHBHHNUGP4P4EDQ', 0, '{"checkout":{"id":"Y32FMTQUKRFH4MK6","state":"closed","revision":1,"rounds":0,"expiresAt":1803892500000,"outcome":"paid","payment":"Y32FMTQUKRFH4MK6"},"order":"M3UMVSJVXW5OXYJ7","unattended":false}');
INSERT INTO requests VALUES ('DPZVU4KPD4S2CXVC', 'PFHBHHNUGP4P4EDQ', 1, '{"unattended":false,"checkout":{"id":"DPZVU4KPD4S2CXVC","state":"interactive","revision":1,"rounds":0,"expiresAt":1803892500000},"order":"N7FWNZ55BAP5WO5Z","staff":{"id":"LKSXKEMVLZCJRWXH","name":"Owner"},"shown":{"claims":{"methodData":[{"supportedMethods":"countersign-wallet","data":{"providers":[{"id":"LHFVRW2GLGZFMYJ3S255","url":"https://provider.example","currency":"EUR","key":1,"limit":5000,"relay":false}]}},{"supportedMethods":"cash"},{"supportedMethods":"card-terminal"},{"supportedMethods":"gift-card"}],"details":{"id":"DPZVU4KPD4S2CXVC","total":{"label":"Total","amount":{"currency":"EUR","value":"3.00"}},"displayItems":[]},"productData":"N7FWNZ55BAP5WO5Z"},"hash":"2CsymYHh_ETI7k3tfB5F0LAdSYQjBFYljFEcT80_n5o","link":"https://provider.example/wallet/#CS1QE3R2AVN2GGKOMHN67DM3ZMSURIKT2DE4F6J463URZ5O5PRHHGRQDBK4HL7RMC32U643YZXMFUN2TAPC7CZCAM7QATT5PDKBPT4PSBL6W4UUUXE5DC6X7IRTKRLJSUH5JVOX5RPAG57LLZQGA5PQF64W6FV7LHLVFNHMQ4FEIGVQPBDIR64HYELOOT5GDASBUCR42LGOYEZDLFNNBXGK3F65N2BDAGEGN5SVOYFQKCAUG3FBRYAXMYSFPJRBI5P6CHCDDIYHXOQF3R3ONSKOSFRCESZOZNHJ3756M647625ZGE7F7O5Q5RRBOGUQLKDHAL2ZC5YV4NLZGJDLPK5SGTVZJAJAGAEKQEVNV6GMEIO7V3EHDA4VRFL367I2OII3TSPDKGQEQA4IIW3ONDF3SWTYYOF6XOWW4I2I355ZTMKSMFSAZEXX6MJTK5K4QKSDUWHIV72HZQFGYYOKI5GHTISY6EARVD2EYE2MGWEZHZZEWKQAKSHTEJH6HXBKJ63XVOBEK3XGB4W45AGBBF4J3WMRO5CCMON3PBQRZZSSILTRTWIM64VIA7GFENLUU55B7DUJKH3FJ62QFD2D3A2SQDH2SD7SLK5CGMUNO6SN4XONJ6TXRZVZE4INIJD5DZDCO2BYZI75KZS5G6DN5OI3VBRLYUMDWA5ZXVG2JWFXLUGNH3EFZX5GOZYT2LSIFA5IPPMDA4BECMGNX2JEBVBCNUYTG2D7C5QF46NJT4PINW47HYTMSBC7K6CGZEQ67DY62B2PT6KRIK224S426T7AK","amount":300,"rules":[],"unavailable":{}}}');
INSERT INTO sale_lines VALUES (12, '3QWL257HKYVMYPXA', 'gift-card', 'Gift card', NULL, NULL, 1000, 0, 0, 2500);
INSERT INTO sale_lines VALUES (12, 'EUYUMSNVVUXZIN5R', 'item', 'Coffee', 'XVI3DG263HMQY7AU', NULL, 2000, 0, 100, 600);
INSERT INTO sale_lines VALUES (15, 'OP3XVNFFICSZX5DN', 'item', 'Beans', 'NURID3WGDXEVAAHX', NULL, 1000, 120, 180, 1080);
INSERT INTO sale_lines VALUES (17, 'EUYUMSNVVUXZIN5R', 'item', 'Coffee', 'XVI3DG263HMQY7AU', NULL, -1000, 0, -50, -300);
INSERT INTO sale_lines VALUES (19, 'FDM57KVE545SPHY5', 'top-up', 'Wallet top-up', NULL, NULL, 1000, 0, 0, 2000);
INSERT INTO sale_lines VALUES (25, 'WWGXMFSKFHSX7JK7', 'item', 'Beans', 'NURID3WGDXEVAAHX', NULL, 1000, 0, 200, 1200);
INSERT INTO sale_taxes VALUES (12, 'VAT', '20', 500, 100);
INSERT INTO sale_taxes VALUES (15, 'VAT', '20', 900, 180);
INSERT INTO sale_taxes VALUES (17, 'VAT', '20', -250, -50);
INSERT INTO sale_taxes VALUES (25, 'VAT', '20', 1000, 200);
INSERT INTO sales VALUES (12, 'OPWS6XZCEL7R4MT2', 'PFHBHHNUGP4P4EDQ', 1, 'A-1', NULL, 1803891600000, '2027-03-01', 10, 'YNK5TCYMIN2XKNWO', 'LKSXKEMVLZCJRWXH', 3100, 100, 0);
INSERT INTO sales VALUES (15, 'YQULCFD4ITR6HWTN', 'PFHBHHNUGP4P4EDQ', 2, 'A-2', NULL, 1803891600000, '2027-03-01', 10, 'YNK5TCYMIN2XKNWO', 'LKSXKEMVLZCJRWXH', 1080, 180, 0);
INSERT INTO sales VALUES (17, 'VAZL6CFUAED3NRJ3', 'PFHBHHNUGP4P4EDQ', 3, 'A-3', 'OPWS6XZCEL7R4MT2', 1803891600000, '2027-03-01', 10, 'YNK5TCYMIN2XKNWO', 'LKSXKEMVLZCJRWXH', -300, -50, 0);
INSERT INTO sales VALUES (19, 'DUPFKR67B7LKNL5T', 'PFHBHHNUGP4P4EDQ', 4, 'A-4', NULL, 1803891600000, '2027-03-01', 10, 'YNK5TCYMIN2XKNWO', 'LKSXKEMVLZCJRWXH', 2000, 0, 0);
INSERT INTO sales VALUES (25, 'M3UMVSJVXW5OXYJ7', 'PFHBHHNUGP4P4EDQ', 5, 'A-5', NULL, 1803891600000, '2027-03-01', 10, 'YQQMF476Q6CJ2JXB', 'LKSXKEMVLZCJRWXH', 1200, 200, 0);
INSERT INTO settings VALUES ('conflicts', '{"position":21,"found":[]}');
INSERT INTO settings VALUES ('counter', '{}');
INSERT INTO settings VALUES ('hub', '{"link":{"id":"LHFVRW2GLGZFMYJ3S255","url":"https://provider.example","isArriving":false,"sent":21,"catalogSent":[0,3],"received":{"entries":21,"mark":"je6CFGKc3dBla1v8oHB_5r7feAewivGMlVu3bID0f_8","records":6},"format":1,"tills":[{"id":"MLDDYGMPF2PNE27IZB4A","name":"Front till","syncedAt":1803891600000,"revoked":false}],"syncedAt":1803891600000}}');
INSERT INTO settings VALUES ('identity', '{"shop":"SUFG6PQSYDCLD73H","epoch":"PFHBHHNUGP4P4EDQ"}');
INSERT INTO settings VALUES ('machine', '{"id":"some-machine"}');
INSERT INTO settings VALUES ('shop', '{"name":"Corner Café","header":"","footer":"","currency":"EUR","locale":"en-GB","timeZone":"Europe/Berlin","dayEnd":"00:00","pricesIncludeTax":true,"taxRounding":"sale","cashStep":1,"tips":false,"cashierDiscount":"20"}');
INSERT INTO settlements VALUES (20, 'PFHBHHNUGP4P4EDQ', 20, '1C4Ubv0iaxsrTSNcPxEc9GfTPdTTVIQv9S7K0Nhd_oM', 'APJ46EKDYWY45TJO', 'settled', 0, NULL, '2027-03-01');
INSERT INTO shared_records VALUES ('setting', 'shop', 1, 'PFHBHHNUGP4P4EDQ', '{"name":"Corner Café","header":"","footer":"","currency":"EUR","locale":"en-GB","timeZone":"Europe/Berlin","dayEnd":"00:00","pricesIncludeTax":true,"taxRounding":"sale","cashStep":1,"tips":false,"cashierDiscount":"20"}', 1);
INSERT INTO shared_records VALUES ('staff', 'LKSXKEMVLZCJRWXH', 1, 'PFHBHHNUGP4P4EDQ', '{"id":"LKSXKEMVLZCJRWXH","name":"Owner","role":"owner","active":true,"pin":"BK4cERxvN_e2GSec5Mq4oQ.5Guw_M8oE_F0mi89yNSxz6v0KjKRnxIsdNg9HyPm3wQ","demotedAt":null}', 1);
INSERT INTO shared_records VALUES ('staff', 'RQZGPP5RSUAQNBCL', 1, 'PFHBHHNUGP4P4EDQ', '{"id":"RQZGPP5RSUAQNBCL","name":"Cashier","role":"cashier","active":true,"pin":"APANVvCN6-0nbV86JYEPBw.gKUeJQDbptWJbROFLg_FFfg3JEQXsXv-9sld5URbMdg","demotedAt":null}', 1);
INSERT INTO shifts VALUES (8, 'YNK5TCYMIN2XKNWO', 'PFHBHHNUGP4P4EDQ', 'A-Z1', 1803891600000, 21, '2027-03-01');
INSERT INTO shifts VALUES (23, 'YQQMF476Q6CJ2JXB', 'PFHBHHNUGP4P4EDQ', 'A-Z2', 1803891600000, NULL, NULL);
INSERT INTO staff VALUES ('LKSXKEMVLZCJRWXH', 'Owner', 'owner', 1, 'BK4cERxvN_e2GSec5Mq4oQ.5Guw_M8oE_F0mi89yNSxz6v0KjKRnxIsdNg9HyPm3wQ', NULL, 0, 0);
INSERT INTO staff VALUES ('RQZGPP5RSUAQNBCL', 'Cashier', 'cashier', 1, 'APANVvCN6-0nbV86JYEPBw.gKUeJQDbptWJbROFLg_FFfg3JEQXsXv-9sld5URbMdg', NULL, 0, 0);
INSERT INTO stock VALUES ('NURID3WGDXEVAAHX', 8000);
INSERT INTO stock VALUES ('XVI3DG263HMQY7AU', -1000);
INSERT INTO stock_adjustments VALUES (4, 'NURID3WGDXEVAAHX', 1803891600000, 'Owner', 'count', 10000, NULL);
INSERT INTO variant_codes VALUES ('barcode', 'beans', 2);
INSERT INTO variant_codes VALUES ('barcode', 'coffee', 1);
DELETE FROM variant_search_config;
INSERT INTO variant_search_config VALUES ('version', 4);
DELETE FROM variant_search_data;
INSERT INTO variant_search_data VALUES (1, X'020D');
INSERT INTO variant_search_data VALUES (10, X'00000000FF000001010202000201010101010000010201010202000001');
INSERT INTO variant_search_data VALUES (137438953473, X'0000002803305F630103016F01040166010103636F6601010366656501020266650101036F66660104050404060605');
INSERT INTO variant_search_data VALUES (274877906945, X'0000002303305F620203016502040161020103616E7302010362656102010365616E02040504040606');
DELETE FROM variant_search_docsize;
INSERT INTO variant_search_docsize VALUES (1, X'07', 1);
INSERT INTO variant_search_docsize VALUES (2, X'06', 2);
DELETE FROM variant_search_idx;
INSERT INTO variant_search_idx VALUES (1, X'', 2);
INSERT INTO variant_search_idx VALUES (2, X'', 2);
INSERT INTO variants VALUES (1, 2, 'XVI3DG263HMQY7AU', 1, NULL, 'coffee', '', NULL);
INSERT INTO variants VALUES (2, 3, 'NURID3WGDXEVAAHX', 1, NULL, 'beans', '', 0);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES ('catalog_records', 3);
INSERT INTO sqlite_sequence VALUES ('outbox', 5);
CREATE TRIGGER journal_is_never_edited BEFORE UPDATE ON journal
    BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;
CREATE TRIGGER journal_is_never_cut BEFORE DELETE ON journal
    BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;
CREATE INDEX outbox_by_destination ON outbox (destination, id);
CREATE INDEX catalog_records_by_id ON catalog_records (kind, id);
CREATE INDEX catalog_records_by_birth ON catalog_records (born);
CREATE INDEX catalog_records_by_death ON catalog_records (dies) WHERE dies IS NOT NULL;
CREATE VIEW live_records AS
    SELECT * FROM catalog_records
    WHERE born <= (SELECT live FROM catalog_generation)
      AND (dies IS NULL OR dies > (SELECT live FROM catalog_generation));
CREATE INDEX variants_by_record ON variants (record);
CREATE INDEX variants_by_id ON variants (id);
CREATE INDEX variants_by_name ON variants (active, name);
CREATE INDEX variants_by_category ON variants (category, active, name) WHERE category IS NOT NULL;
CREATE INDEX stock_adjustments_by_variant ON stock_adjustments (variant);
CREATE UNIQUE INDEX one_order_at_the_counter ON orders (place) WHERE place = 'counter';
CREATE INDEX voids_by_day ON voids (day);
CREATE INDEX coupons_by_key ON coupons (key);
CREATE INDEX coupon_uses_by_key ON coupon_uses (key);
CREATE INDEX coupon_uses_by_day ON coupon_uses (day);
CREATE INDEX open_requests ON requests (open) WHERE open;
CREATE INDEX payments_by_id ON payments (id);
CREATE INDEX payments_by_sale ON payments (sale);
CREATE INDEX payments_by_shift ON payments (shift);
CREATE INDEX payments_by_day ON payments (day);
CREATE INDEX payments_refunding ON payments (refunds) WHERE refunds IS NOT NULL;
CREATE INDEX payments_not_settled ON payments (status) WHERE status != 'settled';
CREATE INDEX settlements_by_payment ON settlements (payment);
CREATE INDEX losses_by_day ON losses (day);
CREATE INDEX proofs_by_payment ON proofs (payment);
CREATE INDEX proofs_by_wallet ON proofs (wallet, counter);
CREATE INDEX gift_card_movements_by_code ON gift_card_movements (code);
CREATE INDEX sales_by_id ON sales (id);
CREATE INDEX sales_by_serial ON sales (epoch, serial);
CREATE INDEX sales_by_number ON sales (number);
CREATE INDEX sales_by_day ON sales (day);
CREATE INDEX sales_by_shift ON sales (shift);
CREATE INDEX sales_returning ON sales (returns) WHERE returns IS NOT NULL;
CREATE INDEX bank_codes_by_sale ON bank_codes (sale);
CREATE INDEX bank_codes_by_day ON bank_codes (day);
CREATE INDEX bank_codes_differing ON bank_codes (at) WHERE difference != 0;
CREATE INDEX bank_matches_by_reference ON bank_matches (reference);
CREATE INDEX bank_credits_by_day ON bank_credits (day, amount);
CREATE INDEX bank_credits_unmatched ON bank_credits (day) WHERE NOT is_matched;
CREATE INDEX bank_credits_named ON bank_credits (day) WHERE payer || text != '';
CREATE INDEX customer_details_by_wallet ON customer_details (wallet);
CREATE INDEX shifts_by_epoch ON shifts (epoch, closing);
CREATE INDEX shifts_by_day ON shifts (day);
CREATE INDEX cash_movements_by_shift ON cash_movements (shift);
CREATE INDEX cash_movements_by_day ON cash_movements (day);
