"""At a school, only an instructor may install the natural voice."""


def test_a_trainee_is_told_of_the_voice_but_cannot_install_it(school, monkeypatch):
    started = []
    monkeypatch.setattr(school.services.voice_installer, "start", lambda: started.append(True))
    assert school.anna.get("/api/voice").json()["may_install"] is False
    assert school.anna.post("/api/voice").status_code == 403
    assert school.stranger.post("/api/voice").status_code == 401
    assert not started
    assert school.instructor.post("/api/voice").json()["may_install"] is True
    assert started
