insert into players (id, name, kind, created_at) values
    ('computer-1', 'Computer 1', 'bot', 0),
    ('computer-2', 'Computer 2', 'bot', 0),
    ('computer-3', 'Computer 3', 'bot', 0),
    ('computer-4', 'Computer 4', 'bot', 0),
    ('computer-5', 'Computer 5', 'bot', 0);
