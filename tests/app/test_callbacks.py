"""A change to a widget is acted on once, even when Streamlit cuts its callback short."""

from streamlit.testing.v1 import AppTest


def page():
    import streamlit as st

    from matchstep_ui.app.callbacks import if_changed, one_run_at_a_time

    taken = st.session_state.setdefault("taken", [""])
    interruptions = st.session_state.setdefault("interruptions", [])

    def take(text):
        if interruptions:
            interruptions.pop()
            st.rerun()  # What a second request does to a callback.
        taken.append(text)

    with one_run_at_a_time():
        if not st.checkbox("Hide"):
            st.text_input("Title", key="title", on_change=if_changed("title", taken[-1], take))


def test_an_interrupted_change_is_taken_up_once_and_a_vanished_widget_is_let_go():
    app = AppTest.from_function(page, default_timeout=60).run()
    app.text_input("title").input("plain").run()
    app.session_state.interruptions.append(True)
    app.text_input("title").input("interrupted").run()
    app.run()
    assert app.session_state.taken == ["", "plain", "interrupted"] and not app.session_state.interruptions
    app.checkbox[0].check().run()
    assert not app.exception and app.session_state.pending.watchers == {}


def counter():
    import streamlit as st

    from matchstep_ui.app.callbacks import one_run_at_a_time, when_clicked

    clicks = st.session_state.setdefault("clicks", [])
    interruptions = st.session_state.setdefault("interruptions", [])

    def click():
        if interruptions:
            interruptions.pop()
            st.rerun()
        clicks.append(True)

    with one_run_at_a_time():
        st.button("Count", on_click=when_clicked(click))


def test_an_interrupted_click_counts_once():
    app = AppTest.from_function(counter, default_timeout=60).run()
    app.session_state.interruptions.append(True)
    app.button[0].click().run()
    app.run()
    assert not app.exception and app.session_state.clicks == [True] and not app.session_state.interruptions
