-- Fills an empty catalogue only, so that a lasting database survives a restart.
insert into book (title, author, published)
select * from (values
    ('Frankenstein', 'Mary Shelley', 1818),
    ('Les Misérables', 'Victor Hugo', 1862),
    ('Die Verwandlung', 'Franz Kafka', 1915),
    ('Memórias Póstumas de Brás Cubas', 'Machado de Assis', 1881),
    ('गोदान', 'प्रेमचंद', 1936),
    ('كليلة ودمنة', 'ابن المقفع', 750),
    ('Ἱστορίαι', 'Ἡρόδοτος', -430),
    ('紅樓夢', '曹雪芹', 1791),
    ('Война и мир', 'Лев Толстой', 1869),
    ('Don Quijote de la Mancha', 'Miguel de Cervantes', 1605),
    ('源氏物語', '紫式部', 1008),
    ('Pride and Prejudice', 'Jane Austen', 1813)
) as seed (title, author, published)
where not exists (select 1 from book);
