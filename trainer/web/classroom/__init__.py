"""Homework, exams and the live class: the instructor's page, and what trainees ask for."""
