<?php
// Answers a post with what PHP made of it.
header('Content-Type: application/json');
header('Access-Control-Allow-Origin: *');
echo json_encode(['parsed' => (object) $_POST, 'files' => $_FILES['docs']['name'] ?? []]);
