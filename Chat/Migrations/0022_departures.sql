update chat_messages set text = '' where author_id in (select id from players where kind = 'deleted');
